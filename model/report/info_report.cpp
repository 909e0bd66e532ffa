#include "model/report/info_report.h"

#include "model/messages.h"
#include "model/report/format.h"
#include "model/report/import_report.h"
#include "model/report/text_table.h"

namespace sympatry {
namespace {

std::size_t coincident(const Study& study) {
    return study.pattern.size() - Spots(study.pattern.points).size();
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

QString windowText(const Window& window, const QString& unit) {
    const Box& box = window.bounds();
    if (window.shape() == Window::Shape::Rectangle && unit == "m" && window.shorterSide() >= 10'000)
        return significant(box.width() / 1000, 4) + " × " + significant(box.height() / 1000, 4) + " km";
    if (window.shape() == Window::Shape::Rectangle)
        return withUnit(significant(box.width(), 4) + " × " + significant(box.height(), 4), unit);
    if (window.shape() == Window::Shape::Circle)
        return "circle of radius " + withUnit(significant(window.radius(), 4), unit);
    return "polygon of " + significant(window.area(), 4) + " " + (unit.isEmpty() ? "units" : unit) + "²";
}

QJsonObject infoJson(const Study& study) {
    const DataSet& data = *study.data;
    QJsonObject json = frameJson(data, study.window->bounds());
    json["points"] = static_cast<qint64>(study.pattern.size());
    json["classes"] = QJsonArray::fromStringList(study.classNames);
    json["counts"] = toJsonNumbers(study.pattern.classSizes());
    json["x_column"] = *data.columns.x;
    json["y_column"] = *data.columns.y;
    json["class_column"] = textOrNull(*data.columns.label);
    json["second_class_column"] = textOrNull(data.columns.secondLabel);
    json["area"] = study.window->area();
    json["coincident"] = static_cast<qint64>(coincident(study));
    return json;
}

QString infoText(const Study& study) {
    const DataSet& data = *study.data;
    QStringList lines{QString("%1: %2 in %3")
                          .arg(data.fileName(), counted(study.pattern.size(), "point"),
                               counted(study.pattern.classCount, "class", "classes")),
                      QString("Coordinates: %1 and %2").arg(*data.columns.x, *data.columns.y),
                      "Class column: " + (data.columns.label->isEmpty() ? "none" : *data.columns.label) +
                          (data.columns.secondLabel.isEmpty() ? "" : " + " + data.columns.secondLabel),
                      "Window: " + windowText(*study.window, data.frame.unit),
                      "Points on a spot already taken: " + countText(coincident(study)),
                      "Rows skipped: " + countText(data.skipped())};
    if (data.frame.projection)
        lines.insert(2, "Longitude and latitude, projected to: " + data.frame.projectionName());
    TextTable classes{{"Class", "Points"}};
    const auto sizes = study.pattern.classSizes();
    for (qsizetype i = 0; i < study.classNames.size(); ++i)
        classes << QStringList{study.classNames[i], countText(sizes[i])};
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
