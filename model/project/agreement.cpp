#include "model/project/agreement.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <cmath>

namespace sympatry {
namespace {

/// A lone number near 0, such as SMRPP's A, may be the difference of two near 1.
constexpr double smallestScale = 1e-4;

bool holdsNumbers(const QJsonValue& value) {
    const QJsonArray items = value.toArray();
    const QJsonObject fields = value.toObject();
    return value.isDouble() || std::any_of(items.begin(), items.end(), holdsNumbers) ||
           std::any_of(fields.begin(), fields.end(), holdsNumbers);
}

bool agree(const QJsonValue& one, const QJsonValue& other, double scale) {
    if (one.isNull())
        return !other.isDouble();
    if (one.isDouble() && other.isDouble())
        return std::abs(one.toDouble() - other.toDouble()) <=
               1e-8 * std::max(scale, std::abs(one.toDouble()));
    if (one.isArray() && other.isArray()) {
        const QJsonArray items = one.toArray();
        // A curve may pass through 0, where its rounding error is still that of its other values.
        double largest = 0;
        for (const auto& item : items)
            largest = std::max(largest, std::abs(item.toDouble()));
        const QJsonArray others = other.toArray();
        return std::equal(
            items.begin(), items.end(), others.begin(), others.end(),
            [largest](const QJsonValue& a, const QJsonValue& b) { return agree(a, b, largest); });
    }
    if (one.isObject() && other.isObject()) {
        const QJsonObject fields = one.toObject();
        return std::ranges::all_of(
            fields.keys(), [&](const QString& key) { return agree(fields[key], other[key], smallestScale); });
    }
    return !holdsNumbers(one);
}

} // namespace

bool givesSavedNumbers(const QJsonValue& saved, const QJsonValue& result) {
    return agree(saved, result, 0);
}

} // namespace sympatry
