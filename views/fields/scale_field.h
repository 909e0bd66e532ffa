#pragma once

#include "model/background.h"
#include "model/settings/field.h"

#include <QWidget>

class QSlider;

namespace sympatry {

class Document;
class NumberField;

/// A length, with a button that suggests one, and perhaps a slider on a logarithmic scale.
class ScaleField : public QWidget {
public:
    ScaleField(Document& document, const QString& name, const ScaleInput& input, bool hasSlider);

private:
    void refresh();
    void commit(double value);
    double valueAt(int position) const;

    Document& m_document;
    QString m_name;
    ScaleInput m_input;
    ScaleInput::Scale m_scale{1, 1, 2};
    QSlider* m_slider;
    NumberField* m_value;
    BackgroundTask m_suggesting;
};

} // namespace sympatry
