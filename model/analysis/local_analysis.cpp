#include "model/analysis/local_analysis.h"

#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {

Job localJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        auto result = std::make_shared<LocalResult>();
        const Study& study = *(result->study = makeStudy(data, settings.study));
        const auto [from, to] = study.classPair(settings.curve.focus);
        if (!from)
            refuse("A local quotient is of one class around another. Choose the two classes.",
                   "--from and --to");
        result->points =
            localQuotients(study.pattern, settings.localNeighbourhood, *from, to.value_or(*from), stop);
        std::ranges::stable_sort(result->points, {}, &LocalQuotient::p);
        if (const std::size_t isolated = study.pattern.classSizes()[*from] - result->points.size();
            isolated > 0)
            result->warnings << QString("%1 no neighbour within the radius, and so no quotient.")
                                    .arg(counted(isolated, "point has", "points have"));
        return withoutSimulation(result, settings, study.warnings);
    };
}

QString LocalResult::verdict() const {
    std::size_t high = 0;
    std::size_t low = 0;
    for (const LocalQuotient& point : points)
        (point.quotient > 1 ? high : low) += isSignificant(point) ? 1 : 0;
    const Focus& focus = settings.curve.focus;
    return QString("Of %1 %2 points, %3 more and %4 fewer %5 around them than random labelling explains (%6; "
                   "exact "
                   "two-sided p, false-discovery rate %7).")
        .arg(countText(points.size()), focus.from, counted(high, "has", "have"), countText(low),
             focus.isPair() ? focus.to : focus.from,
             neighbourhoodText(settings.localNeighbourhood, study->data->frame.unit),
             percent(settings.alpha));
}

TextTable LocalResult::table() const {
    const DataSet& data = *study->data;
    const Column& xs = data.table().column(*data.columns.x);
    const Column& ys = data.table().column(*data.columns.y);
    TextTable table{{data.table().placeName, xs.name(), ys.name(), "clq", "p", "p_bh"}};
    for (const LocalQuotient& point : points) {
        const std::uint32_t row = study->rows[point.point];
        table << QStringList{QString::number(data.table().places[row]),
                             toQString(xs.at(row)),
                             toQString(ys.at(row)),
                             exactText(point.quotient),
                             exactText(point.p),
                             exactText(point.adjustedP)};
    }
    return table;
}

QString LocalResult::text() const {
    return "Local co-location quotients, " + settings.curve.focus.text() + ".\n\n" +
           aligned(forReading(table(), 3));
}

QJsonObject LocalResult::json() const {
    QJsonArray places;
    for (const LocalQuotient& point : points) {
        const Point place = study->data->frame.toFile(study->pattern.points[point.point]);
        places.append(
            QJsonObject{{"line", static_cast<qint64>(study->data->table().places[study->rows[point.point]])},
                        {"x", place.x},
                        {"y", place.y},
                        {"clq", point.quotient},
                        {"p", point.p},
                        {"p_bh", point.adjustedP}});
    }
    QJsonObject json{
        {"points", places}, {"tail", "two-sided"}, {"alpha", settings.alpha}, {"verdict", verdict()}};
    addFocus(json, settings.curve.focus);
    return json;
}

} // namespace sympatry
