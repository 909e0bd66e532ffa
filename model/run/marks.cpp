#include "model/run/marks.h"

#include "model/data/measure_columns.h"
#include "model/format.h"

#include <numeric>

namespace sympatry {
namespace {

constexpr Concern zeroSizes{"zero-sizes", Weight::CouldChange};
constexpr Concern unmarkedPoints{"unmarked-points", Weight::ForTheRecord};

class MarkOption : public ColumnOption {
public:
    MarkOption()
        : ColumnOption({.key = "mark",
                        .flag = "mark",
                        .value = "COLUMN",
                        .help = "the size or other number of each point (default: guessed by name)",
                        .label = "&Mark",
                        .tip = "The column of sizes, or of any other number"}) {}

    std::vector<Field> fields() const override {
        return {{names().label, names().tip, ColumnInput{this, &DataSet::measures, &DataSet::sizeColumn}}};
    }
};

const MarkOption theMark;

Cautions zeroSizeCautions(const Pattern& pattern, const QString& column) {
    Cautions found;
    const auto unmeasured =
        static_cast<std::size_t>(std::ranges::count_if(pattern.marks, [](double mark) { return mark <= 0; }));
    if (unmeasured == 0 || !isSizeName(column))
        return found;
    const auto keepMeasured = [column](ColumnChoice& columns) {
        const Condition measured = Condition::of({column, Comparison::Operator::Greater, {"0"}});
        columns.where =
            columns.where ? Condition::joined(Condition::Kind::All, {*columns.where, measured}) : measured;
    };
    found.add(zeroSizes,
              QString("%1 a %2 of 0 or less, which is taken as a size. If it stands for a stem that was dead "
                      "or not yet there, leave those rows out.")
                  .arg(counted(unmeasured, "point has", "points have"), column),
              {{.text = "Leave Them Out",
                .tip = "Read only the rows with " + column + " above 0",
                .reread = keepMeasured}});
    return found;
}

} // namespace

const Option<QString>& markColumn = theMark;

QString markColumnIn(const DataSet& data, const Settings& settings) {
    if (!settings[markColumn].isEmpty())
        return data.table().column(settings[markColumn]).name();
    if (data.measures.isEmpty())
        refuse(
            QString("%1 has no column of sizes, or of any numbers but the coordinates.").arg(data.fileName()),
            "--mark");
    if (data.sizeColumn.isEmpty())
        refuse(QString("No column of %1 is named as a size. Choose the mark among %2.")
                   .arg(data.fileName(), listed(data.measures, 12)),
               "--mark");
    return data.sizeColumn;
}

MarkedScope makeMarkedScope(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto whole = makePairScope(data, settings);
    const ClassPair classes = whole->classPair(settings.focus);
    const QString column = markColumnIn(*data, settings);
    const Pattern& all = whole->pattern;
    std::vector<std::size_t> points;
    RowMask rows(data->table().rowCount());
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (!classes.from || all.labels[i] == classes.from || all.labels[i] == classes.to) {
            points.push_back(i);
            rows[whole->rows[i]] = true;
        }
    }
    const Numbers marks = readMeasure(data->table(), column, rows);
    const std::size_t unmarked = std::erase_if(points, [&](std::size_t i) { return !marks[whole->rows[i]]; });
    // Stems on one spot go by their mark, so that the order of the rows changes no shuffle.
    std::ranges::stable_sort(points, {}, [&](std::size_t i) {
        return std::tuple(all.points[i], all.labels[i], *marks[whole->rows[i]]);
    });

    Scope scope = *whole;
    scope.pattern.points.clear();
    scope.pattern.labels.clear();
    scope.rows.clear();
    for (const std::size_t i : points) {
        scope.pattern.points.push_back(all.points[i]);
        scope.pattern.labels.push_back(all.labels[i]);
        scope.pattern.marks.push_back(*marks[whole->rows[i]]);
        scope.rows.push_back(whole->rows[i]);
    }
    Cautions cautions = zeroSizeCautions(scope.pattern, column);
    if (unmarked > 0)
        cautions.add(
            unmarkedPoints,
            QString("Left out %1 without a value in %2.").arg(counted(unmarked, "point"), inQuotes(column)));
    return {std::make_shared<const Scope>(std::move(scope)), column, cautions};
}

std::shared_ptr<const MapLayers::Sizes> sizesOf(const std::shared_ptr<const DataSet>& data,
                                                const Settings& settings) {
    MapLayers::Sizes sizes{data, markColumnIn(*data, settings)};
    const Column& cells = data->table().column(sizes.name);
    const Numbers numbers = readNumbers(data->table(), cells, {}, RowMask(cells.size(), true));
    for (const std::uint32_t row : data->rows) {
        sizes.values.push_back(numbers[row]);
        sizes.largest = std::max(sizes.largest, std::abs(numbers[row].value_or(0)));
    }
    return std::make_shared<const MapLayers::Sizes>(std::move(sizes));
}

} // namespace sympatry
