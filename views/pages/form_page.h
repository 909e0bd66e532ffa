#pragma once

#include "views/pages/page.h"

#include <QAction>

class QCheckBox;
class QLabel;

namespace sympatry {

class FollowUpBar;
class HeatView;
class PlotPane;
class TablePane;

/// Any page that needs no more than a form of its analyses' settings, a plot for each, and a table.
class FormPage : public Page {
    Q_OBJECT

public:
    FormPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent);

    QWidget* mainPane() const override { return tableIsMain() ? side() : bottom(); }
    std::vector<Exportable> exportables() const override;
    QList<QAction*> commands() const override { return findChildren<QAction*>(); }
    int upperShare() const override { return tableIsMain() ? 55 : 0; }

    int mapShare() const override;

protected:
    QTabWidget* plotTabs() const { return m_plots; }
    /// Whether a command can supply what the page's question lacks, or works only once it can be asked.
    enum class CommandKind { SuppliesNeed, FollowsAnswer };
    /// Under the form, and in the Edit menu.
    void addCommand(const QString& text, const QString& tip, const std::function<void()>& act,
                    CommandKind kind = CommandKind::SuppliesNeed);

private:
    struct Part {
        const Analysis* analysis;
        PlotPane* pane;
        std::shared_ptr<const Result> result = {};
        /// Null unless the analysis names one.
        PlotPane* second = nullptr;
    };

    bool tableIsMain() const { return m_info.tableRole == PageInfo::TableRole::Main; }
    std::vector<Field> fields() const;
    void buildForm(QBoxLayout* column);
    void refresh();
    void showPlot(const Part& part);
    void showTable();
    void showHeatTable();
    PlotPane* addPane(const QString& name, const char* title, int place);
    void selectRow(int row);

    const PageInfo& m_info;
    std::vector<Part> m_parts;
    QTabWidget* m_plots;
    QBoxLayout* m_commands = nullptr;
    HeatView* m_heat;
    /// For which the pictures were made.
    Settings m_view;
    QLabel* m_introduction;
    /// Asks for the extra layer of the first plot, if that has one.
    QCheckBox* m_extra;
    TablePane* m_table;
    QLabel* m_note;
    FollowUpBar* m_followUps;
};

} // namespace sympatry
