#pragma once

class QWidget;

namespace sympatry {

class Document;

/// For data with plots: one window for all, or a file with one for each.
void askForPlotWindows(QWidget* parent, Document& document);

} // namespace sympatry
