"""The first tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "references",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("citation", sa.Text(), nullable=True),
        sa.Column("doi", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_references")),
    )
    op.create_table(
        "saved",
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("description", sa.Text(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.Column("who", sa.Text(), nullable=False),
        sa.Column("at", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("kind", "name", name=op.f("pk_saved")),
    )
    op.create_table(
        "state",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_state")),
    )
    op.create_table(
        "datasets",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=True),
        sa.Column("url", sa.Text(), nullable=True),
        sa.Column("cautions", sa.Text(), nullable=True),
        sa.Column("reference_id", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(["reference_id"], ["references.id"], name=op.f("fk_datasets_reference_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_datasets")),
        sa.UniqueConstraint("name", name=op.f("uq_datasets_name")),
    )
    op.create_index(op.f("ix_datasets_reference_id"), "datasets", ["reference_id"], unique=False)
    op.create_table(
        "imports",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("dataset_id", sa.Integer(), nullable=False),
        sa.Column("file_name", sa.Text(), nullable=False),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("sheet", sa.Text(), nullable=True),
        sa.Column("recipe", sa.Text(), nullable=False),
        sa.Column("who", sa.Text(), nullable=False),
        sa.Column("at", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["dataset_id"], ["datasets.id"], name=op.f("fk_imports_dataset_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_imports")),
    )
    op.create_index(op.f("ix_imports_dataset_id"), "imports", ["dataset_id"], unique=False)
    op.create_table(
        "series",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("dataset_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("known_facts", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["dataset_id"], ["datasets.id"], name=op.f("fk_series_dataset_id"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_series")),
        sa.UniqueConstraint("dataset_id", "name", name=op.f("uq_series_dataset_id")),
    )
    op.create_index(op.f("ix_series_dataset_id"), "series", ["dataset_id"], unique=False)
    op.create_table(
        "specimens",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("dataset_id", sa.Integer(), nullable=False),
        sa.Column("series_id", sa.Integer(), nullable=True),
        sa.Column("reference_id", sa.Integer(), nullable=True),
        sa.Column("import_id", sa.Integer(), nullable=False),
        sa.Column("source_row", sa.Integer(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("withdrawn", sa.Boolean(), nullable=False),
        sa.Column("extras", sa.Text(), nullable=True),
        sa.Column("specimen", sa.Text(), nullable=True),
        sa.Column("notes", sa.Text(), nullable=True),
        sa.Column("caution", sa.Text(), nullable=True),
        sa.Column("excluded", sa.Text(), nullable=True),
        sa.Column("failure_mode", sa.Text(), nullable=True),
        sa.Column("bars", sa.Text(), nullable=True),
        sa.Column("concrete", sa.Text(), nullable=True),
        sa.Column("shape", sa.Text(), nullable=True),
        sa.Column("b_mm", sa.Double(), nullable=True),
        sa.Column("h_mm", sa.Double(), nullable=True),
        sa.Column("d_mm", sa.Double(), nullable=True),
        sa.Column("bf_mm", sa.Double(), nullable=True),
        sa.Column("hf_mm", sa.Double(), nullable=True),
        sa.Column("bf2_mm", sa.Double(), nullable=True),
        sa.Column("hf2_mm", sa.Double(), nullable=True),
        sa.Column("yf2_mm", sa.Double(), nullable=True),
        sa.Column("b_top_mm", sa.Double(), nullable=True),
        sa.Column("taper_deg", sa.Double(), nullable=True),
        sa.Column("load", sa.Text(), nullable=True),
        sa.Column("a_mm", sa.Double(), nullable=True),
        sa.Column("a_d", sa.Double(), nullable=True),
        sa.Column("span_mm", sa.Double(), nullable=True),
        sa.Column("N_kN", sa.Double(), nullable=True),
        sa.Column("load_angle_deg", sa.Double(), nullable=True),
        sa.Column("crack_projection_mm", sa.Double(), nullable=True),
        sa.Column("As_mm2", sa.Double(), nullable=True),
        sa.Column("rho_l", sa.Double(), nullable=True),
        sa.Column("fy_MPa", sa.Double(), nullable=True),
        sa.Column("Es_MPa", sa.Double(), nullable=True),
        sa.Column("As_top_mm2", sa.Double(), nullable=True),
        sa.Column("d_top_mm", sa.Double(), nullable=True),
        sa.Column("Ap_mm2", sa.Double(), nullable=True),
        sa.Column("dp_mm", sa.Double(), nullable=True),
        sa.Column("fp_MPa", sa.Double(), nullable=True),
        sa.Column("fpe_MPa", sa.Double(), nullable=True),
        sa.Column("Ep_MPa", sa.Double(), nullable=True),
        sa.Column("Asw_mm2", sa.Double(), nullable=True),
        sa.Column("s_mm", sa.Double(), nullable=True),
        sa.Column("rho_w", sa.Double(), nullable=True),
        sa.Column("fyw_MPa", sa.Double(), nullable=True),
        sa.Column("d2_mm", sa.Double(), nullable=True),
        sa.Column("As2_mm2", sa.Double(), nullable=True),
        sa.Column("rho_w2", sa.Double(), nullable=True),
        sa.Column("fc_MPa", sa.Double(), nullable=True),
        sa.Column("fcube_MPa", sa.Double(), nullable=True),
        sa.Column("fprism_MPa", sa.Double(), nullable=True),
        sa.Column("fct_MPa", sa.Double(), nullable=True),
        sa.Column("Ec_MPa", sa.Double(), nullable=True),
        sa.Column("dg_mm", sa.Double(), nullable=True),
        sa.Column("V_test_kN", sa.Double(), nullable=True),
        sa.Column("v_test_MPa", sa.Double(), nullable=True),
        sa.CheckConstraint('"Ap_mm2" >= 0', name=op.f("ck_specimens_Ap_mm2")),
        sa.CheckConstraint('"As2_mm2" >= 0', name=op.f("ck_specimens_As2_mm2")),
        sa.CheckConstraint('"As_mm2" >= 0', name=op.f("ck_specimens_As_mm2")),
        sa.CheckConstraint('"As_top_mm2" >= 0', name=op.f("ck_specimens_As_top_mm2")),
        sa.CheckConstraint('"Asw_mm2" >= 0', name=op.f("ck_specimens_Asw_mm2")),
        sa.CheckConstraint('"Ec_MPa" > 0', name=op.f("ck_specimens_Ec_MPa")),
        sa.CheckConstraint('"Ep_MPa" >= 0', name=op.f("ck_specimens_Ep_MPa")),
        sa.CheckConstraint('"Es_MPa" > 0', name=op.f("ck_specimens_Es_MPa")),
        sa.CheckConstraint('"V_test_kN" > 0', name=op.f("ck_specimens_V_test_kN")),
        sa.CheckConstraint('"V_test_kN" IS NOT NULL OR "v_test_MPa" IS NOT NULL', name=op.f("ck_specimens_result")),
        sa.CheckConstraint('"a_d" > 0', name=op.f("ck_specimens_a_d")),
        sa.CheckConstraint('"a_mm" > 0', name=op.f("ck_specimens_a_mm")),
        sa.CheckConstraint('"b_mm" > 0', name=op.f("ck_specimens_b_mm")),
        sa.CheckConstraint('"b_top_mm" >= 0', name=op.f("ck_specimens_b_top_mm")),
        sa.CheckConstraint("\"bars\" IN ('steel', 'frp')", name=op.f("ck_specimens_bars")),
        sa.CheckConstraint('"bf2_mm" >= 0', name=op.f("ck_specimens_bf2_mm")),
        sa.CheckConstraint('"bf_mm" >= 0', name=op.f("ck_specimens_bf_mm")),
        sa.CheckConstraint(
            "\"concrete\" IN ('normal', 'lightweight', 'recycled', 'fibre')", name=op.f("ck_specimens_concrete")
        ),
        sa.CheckConstraint('"crack_projection_mm" > 0', name=op.f("ck_specimens_crack_projection_mm")),
        sa.CheckConstraint('"d2_mm" > 0', name=op.f("ck_specimens_d2_mm")),
        sa.CheckConstraint('"d_mm" > 0', name=op.f("ck_specimens_d_mm")),
        sa.CheckConstraint('"d_top_mm" >= 0', name=op.f("ck_specimens_d_top_mm")),
        sa.CheckConstraint('"dg_mm" >= 0', name=op.f("ck_specimens_dg_mm")),
        sa.CheckConstraint('"dp_mm" >= 0', name=op.f("ck_specimens_dp_mm")),
        sa.CheckConstraint(
            "\"failure_mode\" IN ('shear', 'flexure', 'other', 'unknown')", name=op.f("ck_specimens_failure_mode")
        ),
        sa.CheckConstraint('"fc_MPa" > 0', name=op.f("ck_specimens_fc_MPa")),
        sa.CheckConstraint('"fct_MPa" > 0', name=op.f("ck_specimens_fct_MPa")),
        sa.CheckConstraint('"fcube_MPa" > 0', name=op.f("ck_specimens_fcube_MPa")),
        sa.CheckConstraint('"fp_MPa" >= 0', name=op.f("ck_specimens_fp_MPa")),
        sa.CheckConstraint('"fpe_MPa" >= 0', name=op.f("ck_specimens_fpe_MPa")),
        sa.CheckConstraint('"fprism_MPa" > 0', name=op.f("ck_specimens_fprism_MPa")),
        sa.CheckConstraint('"fy_MPa" > 0', name=op.f("ck_specimens_fy_MPa")),
        sa.CheckConstraint('"fyw_MPa" >= 0', name=op.f("ck_specimens_fyw_MPa")),
        sa.CheckConstraint('"h_mm" > 0', name=op.f("ck_specimens_h_mm")),
        sa.CheckConstraint('"hf2_mm" >= 0', name=op.f("ck_specimens_hf2_mm")),
        sa.CheckConstraint('"hf_mm" >= 0', name=op.f("ck_specimens_hf_mm")),
        sa.CheckConstraint("\"load\" IN ('point', 'uniform')", name=op.f("ck_specimens_load")),
        sa.CheckConstraint('"load_angle_deg" >= 0', name=op.f("ck_specimens_load_angle_deg")),
        sa.CheckConstraint('"rho_l" >= 0', name=op.f("ck_specimens_rho_l")),
        sa.CheckConstraint('"rho_w" >= 0', name=op.f("ck_specimens_rho_w")),
        sa.CheckConstraint('"rho_w2" >= 0', name=op.f("ck_specimens_rho_w2")),
        sa.CheckConstraint('"s_mm" >= 0', name=op.f("ck_specimens_s_mm")),
        sa.CheckConstraint(
            "\"shape\" IN ('rect', 'tee', 'inverted-tee', 'i', 'cross', 'circle', 'trapezoid')",
            name=op.f("ck_specimens_shape"),
        ),
        sa.CheckConstraint('"span_mm" > 0', name=op.f("ck_specimens_span_mm")),
        sa.CheckConstraint('"v_test_MPa" > 0', name=op.f("ck_specimens_v_test_MPa")),
        sa.CheckConstraint('"yf2_mm" >= 0', name=op.f("ck_specimens_yf2_mm")),
        sa.CheckConstraint("d_mm <= h_mm", name=op.f("ck_specimens_depths")),
        sa.ForeignKeyConstraint(
            ["dataset_id"], ["datasets.id"], name=op.f("fk_specimens_dataset_id"), ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["import_id"], ["imports.id"], name=op.f("fk_specimens_import_id")),
        sa.ForeignKeyConstraint(["reference_id"], ["references.id"], name=op.f("fk_specimens_reference_id")),
        sa.ForeignKeyConstraint(["series_id"], ["series.id"], name=op.f("fk_specimens_series_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_specimens")),
    )
    op.create_index(op.f("ix_specimens_dataset_id"), "specimens", ["dataset_id"], unique=False)
    op.create_index(op.f("ix_specimens_import_id"), "specimens", ["import_id"], unique=False)
    op.create_index(op.f("ix_specimens_reference_id"), "specimens", ["reference_id"], unique=False)
    op.create_index(op.f("ix_specimens_series_id"), "specimens", ["series_id"], unique=False)
    op.create_table(
        "history",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("specimen_id", sa.Integer(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("field", sa.Text(), nullable=True),
        sa.Column("old_value", sa.Text(), nullable=True),
        sa.Column("new_value", sa.Text(), nullable=True),
        sa.Column("other_id", sa.Integer(), nullable=True),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("who", sa.Text(), nullable=False),
        sa.Column("at", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["other_id"], ["specimens.id"], name=op.f("fk_history_other_id"), ondelete="SET NULL"),
        sa.ForeignKeyConstraint(
            ["specimen_id"], ["specimens.id"], name=op.f("fk_history_specimen_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_history")),
    )
    op.create_index(op.f("ix_history_other_id"), "history", ["other_id"], unique=False)
    op.create_index(op.f("ix_history_specimen_id"), "history", ["specimen_id"], unique=False)
    op.create_table(
        "published_predictions",
        sa.Column("specimen_id", sa.Integer(), nullable=False),
        sa.Column("method", sa.Text(), nullable=False),
        sa.Column("value", sa.Double(), nullable=False),
        sa.Column("is_ratio", sa.Boolean(), nullable=False),
        sa.CheckConstraint("value >= 0", name=op.f("ck_published_predictions_value")),
        sa.ForeignKeyConstraint(
            ["specimen_id"],
            ["specimens.id"],
            name=op.f("fk_published_predictions_specimen_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("specimen_id", "method", name=op.f("pk_published_predictions")),
    )
