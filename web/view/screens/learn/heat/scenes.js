import { Stuck, Untangle } from "./ByHand.jsx";
import { Cooling } from "./Cooling.jsx";
import { Drops } from "./Drops.jsx";
import { Freeze } from "./Freeze.jsx";
import { Race } from "./Race.jsx";
import { Rule } from "./Rule.jsx";

export const HEAT_VIEWS = {
  race: Race,
  untangle: Untangle,
  stuck: Stuck,
  valleys: Drops,
  rule: Rule,
  freeze: Freeze,
  cooling: Cooling,
};
