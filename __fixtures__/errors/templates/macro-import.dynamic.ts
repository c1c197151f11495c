const macros = import("classy.macro");
