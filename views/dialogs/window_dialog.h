#pragma once

#include "model/data/data_set.h"
#include "views/dialogs/form_dialog.h"

#include <array>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QStackedWidget;

namespace sympatry {

class Document;
class NumberField;
class Window;

/// Sets the study area. The document changes only once the points fit it, or are to be clipped.
class WindowDialog : public FormDialog {
    Q_OBJECT

public:
    WindowDialog(QWidget* parent, Document& document);

signals:
    /// The user would rather draw it on the map.
    void drawingWanted();

private:
    /// In the order of the list.
    enum class Shape { BoundingBox, Rectangle, Circle, Outline, Hull, Estimate, Trace, File, Drawn, Current };

    Shape shape() const;
    QFormLayout* addFields();
    void addNumbers(std::span<NumberField*> fields, const QStringList& names, std::span<const double> values);
    void addFileField();
    void addTraceFields(double usualSide);
    /// Of the fields as they are now. It gives null for the bounding box.
    std::function<std::shared_ptr<const Window>()> windowMaker() const;
    void submit();

    Document& m_document;
    QComboBox* m_shape;
    QStackedWidget* m_fields;
    /// Left, right, bottom, top.
    std::array<NumberField*, 4> m_edges{};
    /// x, y, radius.
    std::array<NumberField*, 3> m_circle{};
    QLineEdit* m_path;
    QCheckBox* m_clip;
    NumberField* m_square = nullptr;
    QCheckBox* m_keepsGaps = nullptr;
};

} // namespace sympatry
