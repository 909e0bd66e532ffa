#pragma once

class QWidget;

namespace sympatry {

class Document;

/// Offers the situations that the question in view may be in, and chooses the null model that suits one.
void helpToChooseNull(QWidget* parent, Document& document);

} // namespace sympatry
