#include "app/cli/json_output.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <array>
#include <charconv>
#include <cmath>

namespace sympatry {
namespace {

/// Qt writes only objects and arrays, so any other value goes in an array, whose brackets are cut off.
QString whole(const QJsonValue& value) {
    return QString::fromUtf8(
        QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1));
}

/// Qt takes several times as long over each number, and a table can have 60 million.
void writeRow(QTextStream& out, const QJsonValue& row) {
    QByteArray text;
    for (const auto& cell : row.toArray()) {
        text += ',';
        std::array<char, 32> digits{};
        const double number = cell.toDouble();
        if (cell.isNull())
            text += "null";
        else if (cell.isBool())
            text += cell.toBool() ? "true" : "false";
        else if (!cell.isDouble() || !std::isfinite(number))
            text += whole(cell).toUtf8();
        else if (number == std::trunc(number) && std::abs(number) < 1e15)
            text += QByteArrayView(
                digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), cell.toInteger()).ptr);
        else
            text += QByteArrayView(digits.data(),
                                   std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    }
    if (text.isEmpty())
        out << whole(row);
    else
        out << '[' << text.sliced(1) << ']';
}

void writeValue(QTextStream& out, const QJsonValue& value) {
    if (value.isObject()) {
        writeJson(out, value.toObject());
        return;
    }
    const QJsonArray rows = value.toArray();
    if (!rows.isEmpty() && rows.first().isObject()) {
        for (qsizetype i = 0; i < rows.size(); ++i)
            out << (i == 0 ? '[' : ',') << whole(rows[i]);
        out << ']';
        return;
    }
    if (rows.isEmpty() || !rows.first().isArray()) {
        out << whole(value);
        return;
    }
    for (qsizetype i = 0; i < rows.size(); ++i)
        writeRow(out << (i == 0 ? '[' : ','), rows[i]);
    out << ']';
}

} // namespace

void writeJson(QTextStream& out, const QJsonObject& object) {
    out << '{';
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        out << (entry == object.begin() ? "" : ",") << whole(entry.key()) << ':';
        writeValue(out, entry.value());
    }
    out << '}';
}

} // namespace sympatry
