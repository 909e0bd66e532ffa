#include "model/run/null_report.h"

#include "model/format.h"
#include "model/messages.h"

#include <QJsonObject>

#include <map>

namespace sympatry {

namespace {

QString nameOfParameter(std::string_view id) {
    const std::map<std::string_view, QString> names{{"kappa", "clusters per unit of area"},
                                                    {"sigma", "standard deviation"},
                                                    {"slope_x", "slope in x"},
                                                    {"slope_y", "slope in y"}};
    return names.contains(id) ? names.at(id) : toQString(id);
}

} // namespace

QString parametersText(const Scope& scope, std::span<const ClassParameters> parameters) {
    QString text;
    for (const auto& [label, values] : parameters) {
        QStringList parts;
        for (const auto& [id, value] : values)
            parts << nameOfParameter(id) + " " + significant(value);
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
