#include "model/format.h"

#include "model/messages.h"

#include <cmath>

#include <QLocale>

namespace sympatry {

QString fixed(double value, int decimals) {
    const QString digits = QString::number(std::abs(value), 'f', decimals);
    return value < 0 && digits.toDouble() > 0 ? "−" + digits : digits;
}

QString significant(double value, int digits) {
    if (value == 0)
        return "0";
    const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value))));
    if (decimals > 8)
        return QString::number(value, 'g', digits).replace('-', u'−');
    QString text = fixed(value, std::max(decimals, 0));
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text;
}

QString pText(double p) {
    return p < 1e-4 ? "<0.0001" : fixed(p, p < 1e-3 ? 4 : 3);
}

QString pClause(double p) {
    return p < 1e-4 ? "p < 0.0001" : "p = " + pText(p);
}

QString withUnit(const QString& number, const QString& unit) {
    return unit.isEmpty() ? number : number + " " + unit;
}

QString percent(double share) {
    return significant(100 * share, 3) + "%";
}

QString neighbourhoodText(Neighbourhood neighbourhood, const QString& unit) {
    if (neighbourhood.kind == Neighbourhood::Kind::Thiessen)
        return "Thiessen neighbours";
    if (neighbourhood.kind == Neighbourhood::Kind::Radius)
        return "neighbours within " + withUnit(significant(neighbourhood.radius, 6), unit);
    return neighbourhood.count == 1 ? "nearest neighbour" : counted(neighbourhood.count, "nearest neighbour");
}

QString exactText(double number) {
    const bool plain = std::abs(number) >= 1e-4 && std::abs(number) < 1e15;
    return QString::number(number, plain ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QJsonValue toJson(Value value) {
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonArray toJson(const Curve& curve) {
    QJsonArray array;
    for (const auto& value : curve)
        array.append(value ? QJsonValue(*value) : QJsonValue());
    return array;
}

double rounded(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

} // namespace sympatry
