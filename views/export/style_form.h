#pragma once

#include "model/document/figure_style.h"
#include "views/style/figure.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace sympatry {

/// Edits the style of figures, and the texts, ranges and colours of one of them.
class StyleForm : public QWidget {
    Q_OBJECT

public:
    explicit StyleForm(FigureStyle style);

    const FigureStyle& figureStyle() const { return m_style; }
    void showFigure(const Figure& figure);

signals:
    void changed();

private:
    void addSizeFields();
    void addLookFields();
    void addEditFields();
    void listColours();
    void chooseColour(int index);

    FigureStyle m_style;
    Figure m_figure;
    QFormLayout* m_form;
    std::array<QLineEdit*, 3> m_texts{};
    std::array<QLineEdit*, 4> m_limits{};
    QComboBox* m_colours;
};

} // namespace sympatry
