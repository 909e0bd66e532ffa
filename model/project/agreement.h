#pragma once

#include <QJsonValue>

namespace sympatry {

/// Whether two results are the same but for rounding, which changes when a release adds up in another order.
/// Numbers must agree to one part in 10⁸ of the largest in their array. All else must be equal.
bool agreeToRounding(const QJsonValue& one, const QJsonValue& other);

} // namespace sympatry
