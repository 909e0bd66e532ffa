#pragma once

#include "model/background.h"

#include <QMenu>

namespace sympatry {

class Document;

/// Chooses the layer under the points, and adds and removes layers.
class LayerMenu : public QMenu {
public:
    LayerMenu(Document& document, QWidget* parent);

private:
    void fill();
    void remove(const QString& name);

    Document& m_document;
    BackgroundTask m_removing;
};

} // namespace sympatry
