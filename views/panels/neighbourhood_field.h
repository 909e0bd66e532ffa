#pragma once

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace sympatry {

class Document;
class NumberField;

/// Chooses k nearest neighbours or a radius.
class NeighbourhoodField : public QWidget {
public:
    explicit NeighbourhoodField(Document& document);

private:
    void refresh();
    void commit();

    Document& m_document;
    QComboBox* m_kind;
    QSpinBox* m_count;
    NumberField* m_radius;
};

} // namespace sympatry
