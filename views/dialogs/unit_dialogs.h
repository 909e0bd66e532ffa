#pragma once

class QWidget;

namespace sympatry {

class Document;

/// Asks for a table, and then for the key columns that match its rows to the units.
void askToJoin(QWidget* parent, Document& document);

/// Opens a regular grid of units in place of the data.
void askForGrid(QWidget* parent, Document& document);

} // namespace sympatry
