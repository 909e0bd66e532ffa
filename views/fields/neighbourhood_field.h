#pragma once

#include "model/settings/setting.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace sympatry {

class Document;
class NumberField;

/// Chooses k nearest neighbours or a radius.
class NeighbourhoodField : public QWidget {
public:
    NeighbourhoodField(Document& document, const Option<Neighbourhood>& option);

private:
    void refresh();
    void commit();

    Document& m_document;
    const Option<Neighbourhood>& m_option;
    QComboBox* m_kind;
    QSpinBox* m_count;
    NumberField* m_radius;
};

} // namespace sympatry
