#pragma once

#include "model/settings/setting.h"

class QBoxLayout;
class QWidget;

namespace sympatry {

class Document;

enum class FieldWidth { Full, Narrow };

/// The widget that shows and edits a field, without its label.
QWidget* widgetFor(Document& document, const Field& field, FieldWidth width = FieldWidth::Full);
/// With its label. It hides itself while it does not apply.
QWidget* labelledWidgetFor(Document& document, const Field& field, FieldWidth width = FieldWidth::Full);
/// All the fields of a setting, with their labels.
void addFields(QBoxLayout* row, Document& document, const Setting& setting, int stretch = 0);

} // namespace sympatry
