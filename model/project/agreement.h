#pragma once

#include <QJsonValue>

namespace sympatry {

/// Whether two results are the same but for rounding, which changes when a release adds up in another order.
/// Numbers must agree to one part in 10⁸ of the largest in their array, though a lone one may always differ
/// by 10⁻¹². All else must be equal.
bool agreeToRounding(const QJsonValue& one, const QJsonValue& other);

} // namespace sympatry
