#pragma once

#include "model/analyses/study/study_analysis.h"
#include "model/run/runner.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QProgressBar;
class QPushButton;

namespace sympatry {

class Document;
class PlotPane;
class StudyForm;
class TablePane;

/// Runs simulation studies, beside the main window. It takes the seed, the level and any polygons from the
/// document.
class StudyWindow : public QDialog {
    Q_OBJECT

public:
    StudyWindow(QWidget* parent, Document& document);

    const Runner& runner() const { return m_runner; }

private:
    QWidget* makeControls();
    QWidget* makeResults();
    void start();
    void showProgress();
    void showResult();

    Document& m_document;
    Runner m_runner;
    StudyForm* m_form;
    QCheckBox* m_onOpenData;
    QPushButton* m_stop;
    QProgressBar* m_progress;
    QComboBox* m_shown;
    PlotPane* m_plot;
    TablePane* m_table;
    std::shared_ptr<const StudySimulation> m_listed;
};

} // namespace sympatry
