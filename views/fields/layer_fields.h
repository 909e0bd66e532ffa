#pragma once

#include "model/settings/field.h"

#include <QComboBox>
#include <QToolButton>

namespace sympatry {

class Document;

/// A menu that ticks the layers in use.
class LayersField : public QToolButton {
public:
    LayersField(Document& document, LayersInput input);

private:
    void fill();
    void showChoice();

    Document& m_document;
    LayersInput m_input;
};

class LayerField : public QComboBox {
public:
    LayerField(Document& document, LayerInput input);
};

} // namespace sympatry
