-- Edits the project as a user would, and prints what Neovim then has, as JSON.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(60000, condition, 50), "Timed out waiting for " .. what)
end

local function move_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, "There is no " .. pattern)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000)))
  assert(not answer.error, vim.inspect(answer.error))
  return answer.result
end

local function has_errors(count)
  return function() return #vim.diagnostic.get(0) == count end
end

local function session()
  vim.cmd("edit src/dog.ts")
  wait("the missing method", has_errors(1))
  local problem = vim.diagnostic.get(0)[1]
  seen.error = { line = problem.lnum, column = problem.col, message = problem.message }

  move_to([[this\.\zslegs]])
  seen.hover = ask("hover").contents.value

  local at = { line = problem.lnum, character = problem.col }
  local range = { start = at, ["end"] = at }
  local actions = ask("codeAction", { range = range, context = { diagnostics = { { range = range, message = problem.message } } } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  wait("the fix to be accepted", has_errors(0))

  move_to([[this\.\zslegs]])
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "paws" }), "utf-16")
  vim.cmd("silent wall")
  seen.outline = vim.tbl_map(function(symbol) return symbol.name end, table.remove(ask("documentSymbol")).children)

  vim.cmd("bwipeout " .. vim.fn.bufnr("src/animal.ts"))
  seen.animal = table.concat(vim.fn.readfile("src/animal.ts"), "\n")
  vim.fn.writefile(vim.split((seen.animal:gsub("paws", "feet")), "\n"), "src/animal.ts")
  wait("the change on disk", has_errors(1))
  seen.afterChange = vim.diagnostic.get(0)[1].message
end

local succeeded, failure = pcall(session)
io.stdout:write(succeeded and vim.fn.json_encode(seen) or failure)
vim.cmd(succeeded and "qall!" or "cquit")
