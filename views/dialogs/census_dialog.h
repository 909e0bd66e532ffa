#pragma once

#include "model/data/census_join.h"
#include "model/document/document.h"
#include "views/dialogs/form_dialog.h"

class QComboBox;
class QLineEdit;

namespace sympatry {

/// Joins a later census, from another file or from other rows of the open one.
class CensusDialog : public FormDialog {
    Q_OBJECT

public:
    CensusDialog(QWidget* parent, Document& document);

private:
    void addSourceFields();
    void addRuleFields();
    void showSource();
    /// The joined data, on any thread.
    std::function<std::shared_ptr<const DataSet>()> joiner() const;
    void apply(const std::shared_ptr<const DataSet>& data);

    Document& m_document;
    /// Another file, or else a column of this one.
    QComboBox* m_source;
    QLineEdit* m_path;
    QWidget* m_pathRow;
    QComboBox* m_first;
    QComboBox* m_later;
    QComboBox* m_tag;
    QComboBox* m_secondTag;
    QLineEdit* m_alive;
};

} // namespace sympatry
