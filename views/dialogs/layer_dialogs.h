#pragma once

#include <QStringList>

class QWidget;

namespace sympatry {

class Document;

/// One dialog for each file, or one that asks for the file.
void askToAddLayers(QWidget* parent, Document& document, const QStringList& paths = {});
void askToDeriveLayer(QWidget* parent, Document& document);

} // namespace sympatry
