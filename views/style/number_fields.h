#pragma once

#include <QDoubleSpinBox>
#include <QSpinBox>

namespace sympatry {

/// Reports a value once it is entered, not at each key.
QSpinBox* countField(int least, int most);

/// A spin box for a number of any size: it shows only the digits needed, steps by about a tenth of its value,
/// and takes a decimal point or a decimal comma.
class NumberField : public QDoubleSpinBox {
public:
    NumberField(double least, double most);

    void stepBy(int steps) override;
    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    std::optional<double> parse(QString text) const;
};

/// Sets a field from the document without sending the value back.
template <class Field, class Number>
void showValue(Field* field, Number value) {
    const QSignalBlocker blocker(field);
    if (const auto shown = static_cast<decltype(field->value())>(value); field->value() != shown)
        field->setValue(shown);
}

} // namespace sympatry
