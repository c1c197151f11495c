import { defclass } from "classy.macro";
import { addDays, daysBetween } from "./days";
import { formatDay } from "./format";
import { Line } from "./line";
import { Period } from "./types";

export const Service = defclass("Service")`
  extends ${Line};
  dayRate: number;
  period: ${Period};

  amount(this) {
    return (daysBetween(this.period.from, this.period.until) + 1) * this.dayRate;
  }
  detail(this) {
    return formatDay(this.period.from) + " to " + formatDay(this.period.until);
  }
  increase(this) {
    return { ...this, period: { ...this.period, until: addDays(this.period.until, 1) } };
  }
`;
