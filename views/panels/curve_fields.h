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

/// Chooses the edge correction and the distances of curves.
class CurveRangeField : public QWidget {
public:
    explicit CurveRangeField(Document& document);

private:
    void refresh();
    void commitRange();

    Document& m_document;
    QComboBox* m_correction;
    NumberField* m_first;
    NumberField* m_last;
    QSpinBox* m_count;
    QToolButton* m_reset;
};

} // namespace sympatry
