#pragma once

#include "model/data/data_set.h"

#include <functional>

class QWidget;

namespace sympatry {

/// Takes the chosen rows, and a short name for where they came from.
using RowsChosen = std::function<void(const RowMask& rows, const QString& origin)>;

void askForClasses(QWidget* parent, const std::shared_ptr<const DataSet>& data, const RowsChosen& chosen);
void askForCondition(QWidget* parent, const std::shared_ptr<const DataSet>& data, const RowsChosen& chosen);

/// Some of a column's values, to choose from.
QStringList sampleOf(const Column& column);

/// These start in the data file's folder.
void askForFile(QWidget* parent, const DataSet& data, const QString& title, const QString& filter,
                const std::function<void(const QString&)>& chosen);
void askForPolygonFile(QWidget* parent, const DataSet& data,
                       const std::function<void(const QString&)>& chosen);

class Document;

/// Hides or pools the classes under a minimum count.
void askAboutRareClasses(QWidget* parent, Document& document);

} // namespace sympatry
