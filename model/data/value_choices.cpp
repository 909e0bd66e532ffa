#include "model/data/value_choices.h"

#include "model/data/data_set.h"

#include <set>

namespace sympatry {
namespace {

/// About twenty even steps, and 1, 2, 5, 10 … where the range starts near 0, as sizes do.
QStringList roundNumbersWithin(double low, double high) {
    const double decade = std::pow(10, std::floor(std::log10((high - low) / 4)));
    const double step = (high - low) / decade > 20 ? 2 * decade : decade;
    std::set<double> numbers;
    for (int i = 0; i <= 20; ++i)
        numbers.insert((std::ceil(low / step) + i) * step);
    for (const double share : {0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0})
        numbers.insert(share * decade);
    QStringList texts;
    for (const double number : numbers)
        if (number >= low && number <= high)
            texts << exactText(QString::number(number, 'g', 12).toDouble());
    texts.removeDuplicates();
    return texts;
}

} // namespace

ValueChoices valueChoicesOf(const Column& column) {
    constexpr qsizetype mostNumbers = 60;
    ValueChoices choices{distinctValuesOf(column, DataSet::mostClasses)};
    std::set<double> numbers;
    const DecimalMark mark = markEvidenceIn(column).shown.value_or(DecimalMark::Point);
    const bool areNumbers = isNumeric(column);
    for (const QString& value : areNumbers ? choices.values : QStringList())
        numbers.insert(parseNumber(value.toStdString(), mark).value_or(0));
    if (std::ssize(numbers) <= mostNumbers) {
        choices.hasTwinNumbers = areNumbers && std::ssize(numbers) < choices.values.size();
        std::ranges::sort(choices.values, naturallyBefore);
        return choices;
    }
    double low = *numbers.begin();
    double high = *numbers.rbegin();
    for (std::size_t row = 0; row < column.size(); ++row) {
        const double number = parseNumber(column.at(row), mark).value_or(low);
        low = std::min(low, number);
        high = std::max(high, number);
    }
    return {roundNumbersWithin(low, high) +
                QStringList{"quantile(0.25)", "quantile(0.5)", "quantile(0.75)", "quantile(0.9)"},
            true};
}

} // namespace sympatry
