#pragma once

#include "model/background.h"
#include "views/style/figure.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QSpinBox;

namespace sympatry {

class ExportMenu;
class StyleForm;

/// Lays out one figure, or several as panels, at true size; and saves or copies it.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// Each figure comes with its name in the list.
    FigureDialog(ExportMenu& exports, std::vector<std::pair<QString, Figure>> figures, int chosen,
                 const FigureStyle& style);

    bool isDrawn() const { return !m_drawing.isRunning(); }

signals:
    void styleChanged(const FigureStyle& style);
    void kept(const Figure& figure);

private:
    QLayout* makeButtons();
    const Figure& current() const;
    std::vector<Figure> ticked() const;
    /// Lays them out, on any thread.
    std::function<Drawing()> sheet() const;
    void redraw();
    void save();
    void copy();

    ExportMenu& m_exports;
    std::vector<std::pair<QString, Figure>> m_figures;
    QListWidget* m_list;
    QSpinBox* m_columns;
    StyleForm* m_form;
    QLabel* m_preview;
    QLabel* m_status;
    QPlainTextEdit* m_caption;
    BackgroundTask m_drawing;
    BackgroundTask m_copying;
};

} // namespace sympatry
