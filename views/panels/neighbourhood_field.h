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
    enum class Of { Table, LocalQuotients };

    explicit NeighbourhoodField(Document& document, Of analysis = Of::Table);

private:
    auto& settingIn(auto& settings) const {
        return m_analysis == Of::Table ? settings.table.neighbourhood : settings.localNeighbourhood;
    }
    void refresh();
    void commit();

    Document& m_document;
    Of m_analysis;
    QComboBox* m_kind;
    QSpinBox* m_count;
    NumberField* m_radius;
};

} // namespace sympatry
