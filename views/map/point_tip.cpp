#include "views/map/point_tip.h"

#include "model/messages.h"

namespace sympatry {

QString pointTip(const DataSet& data, std::span<const std::size_t> points) {
    constexpr int mostAttributes = 24;
    const auto classOf = [&](std::size_t point) { return data.classNames[data.pattern.labels[point]]; };
    const std::uint32_t row = data.rows[points.front()];
    QString tip = QString("<nobr><b>%1</b> (%2 %3)</nobr><table>")
                      .arg(data.units ? "Unit" : classOf(points.front()).toHtmlEscaped(),
                           data.table().placeName, QString::number(data.table().places[row]));
    int shown = 0;
    for (const Column& column : data.table().columns)
        if (!column.at(row).empty() && shown++ < mostAttributes)
            tip +=
                QString("<tr><td><nobr>%1&nbsp;&nbsp;</nobr></td><td>%2</td></tr>")
                    .arg(column.name().toHtmlEscaped(), toQString(column.at(row)).left(80).toHtmlEscaped());
    tip += "</table>";
    if (points.size() > 1) {
        QStringList others;
        for (const std::size_t point : points.subspan(1))
            others << classOf(point);
        others.removeDuplicates();
        tip += QString("<p>%1 more on this spot: %2</p>")
                   .arg(countText(points.size() - 1), listed(others, 5).toHtmlEscaped());
    }
    return tip;
}

} // namespace sympatry
