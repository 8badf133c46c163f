/**
 * What the program takes from the admin package's source, so that it reads and words things as the API and the page do.
 */
export { describeEnding, toEndings } from "../../admin/page/model/endings.js"
export {
  conditionKeys,
  conditionsOf,
  type Filter,
  noFilter,
  toCancelFilter,
  toQuery,
  whyNotCancellable,
  withLabels
} from "../../admin/page/model/filter.js"
export { count, cut, duration, figure, fineDuration, plural } from "../../admin/page/model/format.js"
export { describeAbsent, isPartial } from "../../admin/page/model/gaps.js"
export { mergeGroups } from "../../admin/page/model/groups.js"
export { toInstances } from "../../admin/page/model/instances.js"
export { describeLimit, whyNotALimit } from "../../admin/page/model/limits.js"
export { asOf, callsOf, runningIn, totalOf } from "../../admin/page/model/rows.js"
export { hasTimes, isNearTimeout } from "../../admin/page/model/timings.js"
export { CancelResult } from "../../admin/src/CancelRequest.js"
export { answers } from "../../admin/src/internal/endpoints.js"
export { ByFromText, Comment, Id, Whole, writeBy } from "../../admin/src/internal/fields.js"
export { findConflict, type Pair, readTyped, writeTyped } from "../../admin/src/internal/text/labels.js"
export { cleanToken } from "../../admin/src/internal/text/token.js"
export { LimitResult } from "../../admin/src/LimitRequest.js"
