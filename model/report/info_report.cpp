#include "model/report/info_report.h"

#include "model/format.h"
#include "model/io/text_table.h"
#include "model/messages.h"
#include "model/report/import_report.h"

namespace sympatry {
namespace {

std::size_t coincident(const Scope& scope) {
    return coincidentPoints(*scope.data, scope.pattern.points, scope.rows);
}

QJsonValue textOrNull(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonObject frameJson(const DataSet& data, const Box& box) {
    QJsonObject json = rowsJson(data);
    json["lonlat"] = *data.columns.lonLat;
    json["projection"] = data.frame.projection ? data.frame.projectionName() : QJsonValue();
    json["unit"] = textOrNull(data.frame.unit);
    json["bounds"] = QJsonArray{box.low.x, box.low.y, box.high.x, box.high.y};
    json["skipped"] = static_cast<qint64>(data.skipped());
    return json;
}

} // namespace

QJsonObject infoJson(const Scope& scope) {
    const DataSet& data = *scope.data;
    QJsonObject json = frameJson(data, scope.window->bounds());
    json["points"] = static_cast<qint64>(scope.pattern.size());
    json["classes"] = QJsonArray::fromStringList(scope.classNames);
    json["counts"] = toJsonNumbers(scope.pattern.classSizes());
    json["x_column"] = *data.columns.x;
    json["y_column"] = *data.columns.y;
    json["class_column"] = textOrNull(*data.columns.label);
    json["second_class_column"] = textOrNull(data.columns.secondLabel);
    json["area"] = scope.area();
    if (!data.plots.isEmpty())
        json["plots"] = QJsonArray::fromStringList(data.plots.names);
    json["coincident"] = static_cast<qint64>(coincident(scope));
    return json;
}

QString infoText(const Scope& scope) {
    const DataSet& data = *scope.data;
    QStringList lines{QString("%1: %2 in %3")
                          .arg(data.fileName(), counted(scope.pattern.size(), "point"),
                               counted(scope.pattern.classCount, "class", "classes")),
                      QString("Coordinates: %1 and %2").arg(*data.columns.x, *data.columns.y),
                      "Class column: " + (data.columns.label->isEmpty() ? "none" : *data.columns.label) +
                          (data.columns.secondLabel.isEmpty() ? "" : " + " + data.columns.secondLabel),
                      "Window: " + windowText(*scope.window, data.frame.unit),
                      "Points on a spot already taken: " + countText(coincident(scope)),
                      "Rows skipped: " + countText(data.skipped())};
    if (data.frame.projection)
        lines.insert(2, "Longitude and latitude, projected to: " + data.frame.projectionName());
    TextTable classes{{"Class", "Points"}};
    const auto sizes = scope.pattern.classSizes();
    for (qsizetype i = 0; i < scope.classNames.size(); ++i)
        classes << QStringList{scope.classNames[i], countText(sizes[i])};
    return lines.join('\n') + "\n\n" + aligned(classes);
}

QJsonObject unitInfoJson(const DataSet& data) {
    QJsonObject json = frameJson(data, data.bounds);
    json["units"] = static_cast<qint64>(data.units->size());
    json["area"] = data.units->area();
    json["columns"] = QJsonArray::fromStringList(data.table().columnNames());
    return json;
}

QString unitInfoText(const DataSet& data) {
    return QString("%1: %2 of total area %3\nColumns: %4\nFeatures skipped: %5\n")
        .arg(data.fileName(), counted(data.units->size(), "unit"),
             withUnit(significant(data.units->area(), 6),
                      data.frame.unit.isEmpty() ? "" : data.frame.unit + "²"),
             listed(data.table().columnNames(), 200), countText(data.skipped()));
}

} // namespace sympatry
