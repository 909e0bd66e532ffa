#pragma once

#include <QJsonValue>

namespace sympatry {

/// Whether a result has the numbers that were saved, but for rounding, which changes when a release adds up
/// in another order. They must agree to one part in 10⁸ of the largest in their array, though a lone one may
/// always differ by 10⁻¹². Words and new keys are ignored.
bool givesSavedNumbers(const QJsonValue& saved, const QJsonValue& result);

} // namespace sympatry
