import { defclass } from "classy.macro";

const Account = defclass`
  owner: string;
  balance = 0;
  fee(this) { return 1 }
  withdraw(this, amount: number) {
    return { ...this, balance: this.balance - amount - this.fee() };
  }
`;

const Premium = defclass`
  extends Account;
  balance = 100;
  fee(this) { return 0 }
`;

const accounts = [Account.new({ owner: "ada", balance: 20 }), Premium.new({ owner: "lin" })];
for (const account of JSON.parse(JSON.stringify(accounts))) console.log(Account.withdraw(account, 10));
console.log(accounts.map(Account.dispatch.fee), accounts.map(Account.fee), accounts.map(Premium.is));
