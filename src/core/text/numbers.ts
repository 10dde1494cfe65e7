// Numbers as people read them.
import { decimalSuffix, type Ratio } from "../model/ratio";

export const withDecimal = (ratio: Ratio): string => `${ratio} ${decimalSuffix(ratio)}`.trimEnd();
