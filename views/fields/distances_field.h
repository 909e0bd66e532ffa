#pragma once

#include "model/settings/setting.h"

#include <QWidget>

#include "model/analyses/areal/areal_options.h"

class QSpinBox;
class QToolButton;

namespace sympatry {

class Document;
class NumberField;

/// Chooses evenly spaced distances.
class DistancesField : public QWidget {
public:
    DistancesField(Document& document, const DistancesInput& input);

private:
    void refresh();
    void commit();

    Document& m_document;
    DistancesInput m_input;
    NumberField* m_first;
    NumberField* m_last;
    QSpinBox* m_count;
    QToolButton* m_reset;
};

} // namespace sympatry
