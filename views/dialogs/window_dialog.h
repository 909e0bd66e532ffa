#pragma once

#include "views/dialogs/form_dialog.h"

#include <array>

class QCheckBox;

namespace sympatry {

class Document;
class NumberField;

/// Sets the study area. The document changes only once the points fit it, or are to be clipped.
class WindowDialog : public FormDialog {
    Q_OBJECT

public:
    WindowDialog(QWidget* parent, Document& document);

private:
    void submit();

    Document& m_document;
    /// Left, right, bottom, top.
    std::array<NumberField*, 4> m_edges{};
    QCheckBox* m_useBoundingBox;
    QCheckBox* m_clip;
};

} // namespace sympatry
