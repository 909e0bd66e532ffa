#pragma once

#include "engine/inference/envelope.h"
#include "engine/neighbours/neighbourhood.h"

#include <QJsonArray>
#include <QString>

namespace sympatry {

inline const QString undefinedText = "n/a";

/// With a true minus sign, and never "−0.0".
QString fixed(double value, int decimals);
/// Without trailing zeros; whole digits are never rounded away.
QString significant(double value, int digits = 3);
/// To so many significant digits.
double rounded(double value, int digits);
/// "0.002", or "<0.0001".
QString pText(double p);
/// "p = 0.002", or "p < 0.0001".
QString pClause(double p);
QString withUnit(const QString& number, const QString& unit);
/// "5%"
QString percent(double share);

/// "nearest neighbour", "5 nearest neighbours" or "neighbours within 3 m".
QString neighbourhoodText(Neighbourhood neighbourhood, const QString& unit);

/// The shortest text that reads back as the same number.
QString exactText(double number);

QJsonValue toJson(Value value);
QJsonArray toJson(const Curve& curve);

template <class Number>
QJsonArray toJsonNumbers(const std::vector<Number>& numbers) {
    QJsonArray array;
    for (const Number number : numbers)
        array.append(static_cast<double>(number));
    return array;
}

} // namespace sympatry
