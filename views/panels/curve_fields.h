#pragma once

#include <QWidget>

class QComboBox;
class QSpinBox;
class QToolButton;

namespace sympatry {

class Document;
class NumberField;

/// Chooses the summary function. A correction that does not suit the new one gives way to its usual one.
QComboBox* functionField(Document& document, bool withNames);

QComboBox* correctionField(Document& document);

/// Chooses evenly spaced distances: those of the curves, or the radii of the areal tests.
class DistancesField : public QWidget {
public:
    enum class Of { Curves, Areas };

    DistancesField(Document& document, Of analysis);

private:
    auto& settingIn(auto& settings) const {
        return m_analysis == Of::Curves ? settings.curve.distances : settings.areas.radii;
    }
    void refresh();
    void commit();

    Document& m_document;
    Of m_analysis;
    NumberField* m_first;
    NumberField* m_last;
    QSpinBox* m_count;
    QToolButton* m_reset;
};

} // namespace sympatry
