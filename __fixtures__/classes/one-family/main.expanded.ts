
function Account$fee(self) { return 1; }
function Account$withdraw(self, amount) {
  return { ...self, balance: self.balance - amount - Account$fee$dispatch(self) };
}
function Account$struct(fields) {
  const { owner = classy$missingField("Account", "owner"), balance = 0 } = fields ?? {};
  return { __struct__: "Account", owner, balance };
}
function Account$fee$dispatch(self) {
  switch (self?.__struct__) {
    case "Account": return Account$fee(self);
    case "Premium": return Premium$fee(self);
  }
  classy$unknownTag("Account", "fee", self);
}
function Account$withdraw$dispatch(self, arg1) {
  switch (self?.__struct__) {
    case "Account": case "Premium": return Account$withdraw(self, arg1);
  }
  classy$unknownTag("Account", "withdraw", self);
}
const Account = {
  new: Account$struct,
  fee: Account$fee,
  withdraw: Account$withdraw,
  dispatch: {
    fee: Account$fee$dispatch,
  },
};

function Premium$fee(self) { return 0; }
function Premium$struct(fields) {
  const { owner = classy$missingField("Premium", "owner"), balance = 100 } = fields ?? {};
  return { __struct__: "Premium", owner, balance };
}
const Premium = {
  new: Premium$struct,
  is: (value) => classy$tagOf(value) === "Premium",
};

const accounts = [Account.new({ owner: "ada", balance: 20 }), Premium.new({ owner: "lin" })];
for (const account of JSON.parse(JSON.stringify(accounts))) console.log(Account.withdraw(account, 10));
console.log(accounts.map(Account.dispatch.fee), accounts.map(Account.fee), accounts.map(Premium.is));
