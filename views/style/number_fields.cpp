#include "views/style/number_fields.h"

#include "model/data/numbers.h"

#include <cmath>

namespace sympatry {

QSpinBox* countField(int least, int most) {
    auto* field = new QSpinBox;
    field->setRange(least, most);
    field->setKeyboardTracking(false);
    field->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    return field;
}

NumberField::NumberField(double least, double most) {
    setDecimals(std::numeric_limits<double>::max_digits10 + 12);
    setRange(least, most);
    setKeyboardTracking(false);
}

void NumberField::stepBy(int steps) {
    const double size = std::abs(value()) * (steps < 0 ? 0.999 : 1.001);
    const double step = size > 0 ? std::pow(10.0, std::floor(std::log10(size / 2))) : 1;
    setValue(QString::number(step * (std::round(value() / step) + steps), 'g', 12).toDouble());
}

QString NumberField::textFromValue(double value) const {
    return exactText(value);
}

std::optional<double> NumberField::parse(QString text) const {
    if (!text.isEmpty() && text == specialValueText())
        return minimum();
    if (!suffix().isEmpty() && text.endsWith(suffix()))
        text.chop(suffix().size());
    return parseNumber(text.trimmed().replace(',', '.').toStdString());
}

double NumberField::valueFromText(const QString& text) const {
    return parse(text).value_or(value());
}

QValidator::State NumberField::validate(QString& text, int& /*position*/) const {
    const auto number = parse(text);
    return number && *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                                  : QValidator::Intermediate;
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0000000" + suffix()) + 28, QDoubleSpinBox::sizeHint().height()};
}

} // namespace sympatry
