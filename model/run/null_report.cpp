#include "model/run/null_report.h"

#include "model/format.h"
#include "model/messages.h"

#include <QJsonObject>

namespace sympatry {

QString parametersText(const Scope& scope, std::span<const ClassParameters> parameters) {
    QString text;
    for (const auto& [label, values] : parameters) {
        QStringList parts;
        for (const auto& [id, value] : values)
            parts << toQString(id).replace('_', ' ') + " " + significant(value);
        text += QString("Null model for %1: %2.\n")
                    .arg(label ? scope.classNames[*label] : "all points", parts.join(", "));
    }
    return text;
}

QJsonArray parametersJson(const Scope& scope, std::span<const ClassParameters> parameters) {
    QJsonArray array;
    for (const auto& [label, values] : parameters) {
        QJsonObject object{{"class", label ? QJsonValue(scope.classNames[*label]) : QJsonValue()}};
        for (const auto& [id, value] : values)
            object[toQString(id)] = value;
        array.append(object);
    }
    return array;
}

} // namespace sympatry
