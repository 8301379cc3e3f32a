BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE datasets (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	title TEXT, 
	url TEXT, 
	cautions TEXT, 
	reference_id INTEGER, 
	CONSTRAINT pk_datasets PRIMARY KEY (id), 
	CONSTRAINT fk_datasets_reference_id FOREIGN KEY(reference_id) REFERENCES "references" (id), 
	CONSTRAINT uq_datasets_name UNIQUE (name)
);
INSERT INTO "datasets" VALUES(1,'sarkhosh-2014','393 slender beams without stirrups','https://github.com/1618Andela/FracHinge/tree/b43a1cc','Second-hand and model-transcribed; not checked against the original test reports.
A narrow selection (a/d from 2.44, bars from 0.7 %, d from 146 mm, fc 20 to 106 MPa), so scatter is lower than on the full database.
No overall depth, yield strength, aggregate size or specimen names. The series is known only for Sarkhosh''s own tests, rows 315 to 342.
V includes self-weight. fc is given as cylinder strength but looks like 0.95 of it; it is kept as published.
Rows 29 and 30 give As = 9800 mm2, but their published ratios imply about 14,000.
Rows 71/72, 232/233, 331/332 and 364/370 are identical pairs: repeat tests or double entries.
The methods named sarkhosh-... are his own published ratios, with his own coefficients. His Eurocode 2 has C = 0.163 and no cap on k or rho.',1);
INSERT INTO "datasets" VALUES(2,'tosic-2016','23 beams without and 8 with stirrups: the natural-aggregate controls of a recycled-concrete database','https://github.com/Siboi420/BeamValidation/tree/77875c5','Second-hand and model-transcribed; not checked against the original test reports.
The beams with stirrups have no longitudinal ratio, so methods that need it give them no value.
Series are named by their reference number in the paper.',2);
INSERT INTO "datasets" VALUES(3,'starishko','T-beam B3',NULL,'Second-hand and model-transcribed; not checked against the original test report.
The shear span is not given; the observed crack projection stands in for it.
fy (a class mean), the tensile strength and Es are the 2020 authors'' choices, not measurements.
The web''s bottom bulb is not dimensioned and is left out.',3);
INSERT INTO "datasets" VALUES(4,'zwoyer','Prestressed beam S-5',NULL,'Second-hand and model-transcribed; not checked against the original test report.
43.8 MPa is taken as the prism strength, as Starishko uses it.',4);
INSERT INTO "datasets" VALUES(5,'thamrin-2020','Square beams under biaxial shear',NULL,NULL,5);
INSERT INTO "datasets" VALUES(6,'tinini-2016','Square beams under biaxial shear',NULL,NULL,6);
INSERT INTO "datasets" VALUES(7,'hansapinyo-2003','Rectangular beams under biaxial shear',NULL,NULL,7);
INSERT INTO "datasets" VALUES(8,'controls',NULL,NULL,NULL,NULL);
CREATE TABLE history (
	id INTEGER NOT NULL, 
	specimen_id INTEGER NOT NULL, 
	action TEXT NOT NULL, 
	field TEXT, 
	old_value TEXT, 
	new_value TEXT, 
	other_id INTEGER, 
	reason TEXT NOT NULL, 
	who TEXT NOT NULL, 
	at TEXT NOT NULL, 
	CONSTRAINT pk_history PRIMARY KEY (id), 
	CONSTRAINT fk_history_other_id FOREIGN KEY(other_id) REFERENCES specimens (id) ON DELETE SET NULL, 
	CONSTRAINT fk_history_specimen_id FOREIGN KEY(specimen_id) REFERENCES specimens (id) ON DELETE CASCADE
);
INSERT INTO "history" VALUES(1,428,'correct','fc_MPa','31.8','33',NULL,'an example','curator','2026-12-20 02:48:45 UTC');
INSERT INTO "history" VALUES(2,427,'duplicate',NULL,NULL,NULL,403,'an example','curator','2026-12-20 02:48:45 UTC');
INSERT INTO "history" VALUES(3,429,'checked',NULL,NULL,NULL,NULL,'an example','curator','2026-12-20 02:48:45 UTC');
CREATE TABLE imports (
	id INTEGER NOT NULL, 
	dataset_id INTEGER NOT NULL, 
	file_name TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	sheet TEXT, 
	recipe TEXT NOT NULL, 
	who TEXT NOT NULL, 
	at TEXT NOT NULL, 
	CONSTRAINT pk_imports PRIMARY KEY (id), 
	CONSTRAINT fk_imports_dataset_id FOREIGN KEY(dataset_id) REFERENCES datasets (id) ON DELETE CASCADE
);
INSERT INTO "imports" VALUES(1,1,'sarkhosh-2014.csv','b85e1c09c080e505f4f1cd31f302b5217ac6d0f00967ba31c4f7d2a88df14e58',NULL,'fill_series = false

[dataset]
name = "sarkhosh-2014"
title = "393 slender beams without stirrups"
citation = "R. Sarkhosh, Shear resistance of reinforced concrete beams without shear reinforcement under sustained loading, PhD thesis, TU Delft, 2014, Appendix D; mostly from the ACI-DAfStb database (Reineck et al. 2013)"
url = "https://github.com/1618Andela/FracHinge/tree/b43a1cc"
cautions = [
    "Second-hand and model-transcribed; not checked against the original test reports.",
    "A narrow selection (a/d from 2.44, bars from 0.7 %, d from 146 mm, fc 20 to 106 MPa), so scatter is lower than on the full database.",
    "No overall depth, yield strength, aggregate size or specimen names. The series is known only for Sarkhosh''s own tests, rows 315 to 342.",
    "V includes self-weight. fc is given as cylinder strength but looks like 0.95 of it; it is kept as published.",
    "Rows 29 and 30 give As = 9800 mm2, but their published ratios imply about 14,000.",
    "Rows 71/72, 232/233, 331/332 and 364/370 are identical pairs: repeat tests or double entries.",
    "The methods named sarkhosh-... are his own published ratios, with his own coefficients. His Eurocode 2 has C = 0.163 and no cap on k or rho.",
]

[columns]
specimen = "specimen"
series = "series"
b_mm = "b_mm"
a_mm = "a_mm"
d_mm = "d_mm"
As_mm2 = "As_mm2"
fc_MPa = "fc_MPa"
V_test_kN = "V_test_kN"
"prediction:sarkhosh-ec2:ratio" = "prediction:sarkhosh-ec2:ratio"
"prediction:sarkhosh-aci318-08:ratio" = "prediction:sarkhosh-aci318-08:ratio"
"prediction:sarkhosh-mc2010-2:ratio" = "prediction:sarkhosh-mc2010-2:ratio"
"prediction:sarkhosh-bazant-yu:ratio" = "prediction:sarkhosh-bazant-yu:ratio"
caution = "caution"
','shearbench','2026-12-20 02:48:44 UTC');
INSERT INTO "imports" VALUES(2,2,'tosic-2016.csv','79c57a7dda816123cc2ee0b8812ae36131d7d156d8ffa59376ca6cea103ecc98',NULL,'fill_series = false

[dataset]
name = "tosic-2016"
title = "23 beams without and 8 with stirrups: the natural-aggregate controls of a recycled-concrete database"
citation = "Tošić et al., Construction and Building Materials, 2016"
doi = "10.1016/j.conbuildmat.2016.10.058"
url = "https://github.com/Siboi420/BeamValidation/tree/77875c5"
cautions = [
    "Second-hand and model-transcribed; not checked against the original test reports.",
    "The beams with stirrups have no longitudinal ratio, so methods that need it give them no value.",
    "Series are named by their reference number in the paper.",
]

[columns]
specimen = "specimen"
series = "series"
b_mm = "b_mm"
d_mm = "d_mm"
a_d = "a_d"
rho_l_pct = "rho_l_pct"
Asw_mm2 = "Asw_mm2"
s_mm = "s_mm"
fyw_MPa = "fyw_MPa"
fc_MPa = "fc_MPa"
V_test_kN = "V_test_kN"
','shearbench','2026-12-20 02:48:44 UTC');
INSERT INTO "imports" VALUES(3,3,'starishko.csv','c03a16334a6ab5bc6a50c8cb927f3ddfbf4a202d64437e417869ceb0d75975ec',NULL,'fill_series = false

[dataset]
name = "starishko"
title = "T-beam B3"
citation = "I. N. Starishko, Vestnik MGSU, 2016, no. 7, 18-33; figures from Krylov, Travush and Krylov 2020"
doi = "10.37538/2224-9494-2020-4(27)-46-64"
cautions = [
    "Second-hand and model-transcribed; not checked against the original test report.",
    "The shear span is not given; the observed crack projection stands in for it.",
    "fy (a class mean), the tensile strength and Es are the 2020 authors'' choices, not measurements.",
    "The web''s bottom bulb is not dimensioned and is left out.",
]

[columns]
specimen = "specimen"
series = "series"
shape = "shape"
b_mm = "b_mm"
h_mm = "h_mm"
d_mm = "d_mm"
bf_mm = "bf_mm"
hf_mm = "hf_mm"
crack_projection_mm = "crack_projection_mm"
As_mm2 = "As_mm2"
fy_MPa = "fy_MPa"
Es_MPa = "Es_MPa"
fprism_MPa = "fprism_MPa"
fct_MPa = "fct_MPa"
V_test_kN = "V_test_kN"
notes = "notes"
','shearbench','2026-12-20 02:48:44 UTC');
INSERT INTO "imports" VALUES(4,4,'zwoyer.csv','1e2af9ab7480830ec88d06b8a0b5368d095bbe670ac3b278699d59699fc25389',NULL,'fill_series = false

[dataset]
name = "zwoyer"
title = "Prestressed beam S-5"
citation = "Tested by E. M. Zwoyer; figures from I. N. Starishko, Structural Mechanics of Engineering Constructions and Buildings 17(5), 479-499, 2021"
doi = "10.22363/1815-5235-2021-17-5-479-499"
cautions = [
    "Second-hand and model-transcribed; not checked against the original test report.",
    "43.8 MPa is taken as the prism strength, as Starishko uses it.",
]

[columns]
specimen = "specimen"
series = "series"
b_mm = "b_mm"
h_mm = "h_mm"
d_mm = "d_mm"
a_mm = "a_mm"
As_mm2 = "As_mm2"
Ap_mm2 = "Ap_mm2"
dp_mm = "dp_mm"
fp_MPa = "fp_MPa"
fpe_MPa = "fpe_MPa"
Ep_MPa = "Ep_MPa"
fprism_MPa = "fprism_MPa"
fct_MPa = "fct_MPa"
Ec_MPa = "Ec_MPa"
V_test_kN = "V_test_kN"
','shearbench','2026-12-20 02:48:44 UTC');
INSERT INTO "imports" VALUES(5,8,'controls.csv','4651a5311cddd6803bf83a21874155dff49f32047207c08e68e49deac5ee345c',NULL,'[dataset]
name = "controls"

[columns]
Beam = "specimen"
Study = "series"
bw = "b_mm"
d = "d_mm"
"a/d" = "a_d"
"ρl" = "rho_l_pct"
"f''c" = "fc_MPa"
Vexp = [
    "V_test_kN",
    "prediction:example:kN",
]
Remarks = "notes"
','curator','2026-12-20 02:48:44 UTC');
CREATE TABLE published_predictions (
	specimen_id INTEGER NOT NULL, 
	method TEXT NOT NULL, 
	value DOUBLE NOT NULL, 
	is_ratio BOOLEAN NOT NULL, 
	CONSTRAINT pk_published_predictions PRIMARY KEY (specimen_id, method), 
	CONSTRAINT ck_published_predictions_value CHECK (value >= 0), 
	CONSTRAINT fk_published_predictions_specimen_id FOREIGN KEY(specimen_id) REFERENCES specimens (id) ON DELETE CASCADE
);
INSERT INTO "published_predictions" VALUES(1,'sarkhosh-aci318-08',1.6322,1);
INSERT INTO "published_predictions" VALUES(2,'sarkhosh-aci318-08',1.866,1);
INSERT INTO "published_predictions" VALUES(3,'sarkhosh-aci318-08',1.8334,1);
INSERT INTO "published_predictions" VALUES(4,'sarkhosh-aci318-08',1.3834,1);
INSERT INTO "published_predictions" VALUES(5,'sarkhosh-aci318-08',1.4187,1);
INSERT INTO "published_predictions" VALUES(6,'sarkhosh-aci318-08',2.2929,1);
INSERT INTO "published_predictions" VALUES(7,'sarkhosh-aci318-08',1.3525,1);
INSERT INTO "published_predictions" VALUES(8,'sarkhosh-aci318-08',1.7308,1);
INSERT INTO "published_predictions" VALUES(9,'sarkhosh-aci318-08',1.2414,1);
INSERT INTO "published_predictions" VALUES(10,'sarkhosh-aci318-08',1.2699,1);
INSERT INTO "published_predictions" VALUES(11,'sarkhosh-aci318-08',2.1474,1);
INSERT INTO "published_predictions" VALUES(12,'sarkhosh-aci318-08',1.5238,1);
INSERT INTO "published_predictions" VALUES(13,'sarkhosh-aci318-08',1.9933,1);
INSERT INTO "published_predictions" VALUES(14,'sarkhosh-aci318-08',1.7711,1);
INSERT INTO "published_predictions" VALUES(15,'sarkhosh-aci318-08',1.2585,1);
INSERT INTO "published_predictions" VALUES(16,'sarkhosh-aci318-08',1.1915,1);
INSERT INTO "published_predictions" VALUES(17,'sarkhosh-aci318-08',1.197,1);
INSERT INTO "published_predictions" VALUES(18,'sarkhosh-aci318-08',0.728,1);
INSERT INTO "published_predictions" VALUES(19,'sarkhosh-aci318-08',0.6538,1);
INSERT INTO "published_predictions" VALUES(20,'sarkhosh-aci318-08',0.5208,1);
INSERT INTO "published_predictions" VALUES(21,'sarkhosh-aci318-08',0.4387,1);
INSERT INTO "published_predictions" VALUES(22,'sarkhosh-aci318-08',0.9768,1);
INSERT INTO "published_predictions" VALUES(23,'sarkhosh-aci318-08',1.6285,1);
INSERT INTO "published_predictions" VALUES(24,'sarkhosh-aci318-08',1.7392,1);
INSERT INTO "published_predictions" VALUES(25,'sarkhosh-aci318-08',1.7028,1);
INSERT INTO "published_predictions" VALUES(26,'sarkhosh-aci318-08',1.198,1);
INSERT INTO "published_predictions" VALUES(27,'sarkhosh-aci318-08',1.1973,1);
INSERT INTO "published_predictions" VALUES(28,'sarkhosh-aci318-08',1.263,1);
INSERT INTO "published_predictions" VALUES(29,'sarkhosh-aci318-08',0.5067,1);
INSERT INTO "published_predictions" VALUES(30,'sarkhosh-aci318-08',0.5441,1);
INSERT INTO "published_predictions" VALUES(31,'sarkhosh-aci318-08',1.0701,1);
INSERT INTO "published_predictions" VALUES(32,'sarkhosh-aci318-08',1.0198,1);
INSERT INTO "published_predictions" VALUES(33,'sarkhosh-aci318-08',1.0739,1);
INSERT INTO "published_predictions" VALUES(34,'sarkhosh-aci318-08',1.02,1);
INSERT INTO "published_predictions" VALUES(35,'sarkhosh-aci318-08',0.9594,1);
INSERT INTO "published_predictions" VALUES(36,'sarkhosh-aci318-08',1.1322,1);
INSERT INTO "published_predictions" VALUES(37,'sarkhosh-aci318-08',1.2284,1);
INSERT INTO "published_predictions" VALUES(38,'sarkhosh-aci318-08',1.203,1);
INSERT INTO "published_predictions" VALUES(39,'sarkhosh-aci318-08',1.1817,1);
INSERT INTO "published_predictions" VALUES(40,'sarkhosh-aci318-08',0.9836,1);
INSERT INTO "published_predictions" VALUES(41,'sarkhosh-aci318-08',1.1943,1);
INSERT INTO "published_predictions" VALUES(42,'sarkhosh-aci318-08',1.32,1);
INSERT INTO "published_predictions" VALUES(43,'sarkhosh-aci318-08',1.3037,1);
INSERT INTO "published_predictions" VALUES(44,'sarkhosh-aci318-08',1.1969,1);
INSERT INTO "published_predictions" VALUES(45,'sarkhosh-aci318-08',1.2477,1);
INSERT INTO "published_predictions" VALUES(46,'sarkhosh-aci318-08',1.6402,1);
INSERT INTO "published_predictions" VALUES(47,'sarkhosh-aci318-08',1.8301,1);
INSERT INTO "published_predictions" VALUES(48,'sarkhosh-aci318-08',1.5894,1);
INSERT INTO "published_predictions" VALUES(49,'sarkhosh-aci318-08',1.6709,1);
INSERT INTO "published_predictions" VALUES(50,'sarkhosh-aci318-08',1.622,1);
INSERT INTO "published_predictions" VALUES(51,'sarkhosh-aci318-08',1.3881,1);
INSERT INTO "published_predictions" VALUES(52,'sarkhosh-aci318-08',1.2113,1);
INSERT INTO "published_predictions" VALUES(53,'sarkhosh-aci318-08',0.9121,1);
INSERT INTO "published_predictions" VALUES(54,'sarkhosh-aci318-08',0.875,1);
INSERT INTO "published_predictions" VALUES(55,'sarkhosh-aci318-08',0.7683,1);
INSERT INTO "published_predictions" VALUES(56,'sarkhosh-aci318-08',1.4717,1);
INSERT INTO "published_predictions" VALUES(57,'sarkhosh-aci318-08',1.562,1);
INSERT INTO "published_predictions" VALUES(58,'sarkhosh-aci318-08',1.1477,1);
INSERT INTO "published_predictions" VALUES(59,'sarkhosh-aci318-08',1.1389,1);
INSERT INTO "published_predictions" VALUES(60,'sarkhosh-aci318-08',0.9957,1);
INSERT INTO "published_predictions" VALUES(61,'sarkhosh-aci318-08',1.0542,1);
INSERT INTO "published_predictions" VALUES(62,'sarkhosh-aci318-08',1.3979,1);
INSERT INTO "published_predictions" VALUES(63,'sarkhosh-aci318-08',1.4147,1);
INSERT INTO "published_predictions" VALUES(64,'sarkhosh-aci318-08',1.3723,1);
INSERT INTO "published_predictions" VALUES(65,'sarkhosh-aci318-08',1.4824,1);
INSERT INTO "published_predictions" VALUES(66,'sarkhosh-aci318-08',1.5044,1);
INSERT INTO "published_predictions" VALUES(67,'sarkhosh-aci318-08',1.4595,1);
INSERT INTO "published_predictions" VALUES(68,'sarkhosh-aci318-08',1.8058,1);
INSERT INTO "published_predictions" VALUES(69,'sarkhosh-aci318-08',1.5814,1);
INSERT INTO "published_predictions" VALUES(70,'sarkhosh-aci318-08',1.3897,1);
INSERT INTO "published_predictions" VALUES(71,'sarkhosh-aci318-08',1.6069,1);
INSERT INTO "published_predictions" VALUES(72,'sarkhosh-aci318-08',1.6069,1);
INSERT INTO "published_predictions" VALUES(73,'sarkhosh-aci318-08',1.8619,1);
INSERT INTO "published_predictions" VALUES(74,'sarkhosh-aci318-08',1.8953,1);
INSERT INTO "published_predictions" VALUES(75,'sarkhosh-aci318-08',0.8352,1);
INSERT INTO "published_predictions" VALUES(76,'sarkhosh-aci318-08',0.4397,1);
INSERT INTO "published_predictions" VALUES(77,'sarkhosh-aci318-08',0.7297,1);
INSERT INTO "published_predictions" VALUES(78,'sarkhosh-aci318-08',0.7973,1);
INSERT INTO "published_predictions" VALUES(79,'sarkhosh-aci318-08',0.9237,1);
INSERT INTO "published_predictions" VALUES(80,'sarkhosh-aci318-08',0.5003,1);
INSERT INTO "published_predictions" VALUES(81,'sarkhosh-aci318-08',0.8394,1);
INSERT INTO "published_predictions" VALUES(82,'sarkhosh-aci318-08',1.1956,1);
INSERT INTO "published_predictions" VALUES(83,'sarkhosh-aci318-08',1.5878,1);
INSERT INTO "published_predictions" VALUES(84,'sarkhosh-aci318-08',1.4352,1);
INSERT INTO "published_predictions" VALUES(85,'sarkhosh-aci318-08',1.5683,1);
INSERT INTO "published_predictions" VALUES(86,'sarkhosh-aci318-08',0.9378,1);
INSERT INTO "published_predictions" VALUES(87,'sarkhosh-aci318-08',0.9971,1);
INSERT INTO "published_predictions" VALUES(88,'sarkhosh-aci318-08',1.2597,1);
INSERT INTO "published_predictions" VALUES(89,'sarkhosh-aci318-08',0.9444,1);
INSERT INTO "published_predictions" VALUES(90,'sarkhosh-aci318-08',1.04,1);
INSERT INTO "published_predictions" VALUES(91,'sarkhosh-aci318-08',1.1627,1);
INSERT INTO "published_predictions" VALUES(92,'sarkhosh-aci318-08',0.9271,1);
INSERT INTO "published_predictions" VALUES(93,'sarkhosh-aci318-08',0.962,1);
INSERT INTO "published_predictions" VALUES(94,'sarkhosh-aci318-08',1.5477,1);
INSERT INTO "published_predictions" VALUES(95,'sarkhosh-aci318-08',1.1001,1);
INSERT INTO "published_predictions" VALUES(96,'sarkhosh-aci318-08',1.2351,1);
INSERT INTO "published_predictions" VALUES(97,'sarkhosh-aci318-08',1.4569,1);
INSERT INTO "published_predictions" VALUES(98,'sarkhosh-aci318-08',1.5729,1);
INSERT INTO "published_predictions" VALUES(99,'sarkhosh-aci318-08',1.4037,1);
INSERT INTO "published_predictions" VALUES(100,'sarkhosh-aci318-08',1.3663,1);
INSERT INTO "published_predictions" VALUES(101,'sarkhosh-aci318-08',1.1184,1);
INSERT INTO "published_predictions" VALUES(102,'sarkhosh-aci318-08',1.0158,1);
INSERT INTO "published_predictions" VALUES(103,'sarkhosh-aci318-08',1.0605,1);
INSERT INTO "published_predictions" VALUES(104,'sarkhosh-aci318-08',1.3528,1);
INSERT INTO "published_predictions" VALUES(105,'sarkhosh-aci318-08',1.1903,1);
INSERT INTO "published_predictions" VALUES(106,'sarkhosh-aci318-08',1.4237,1);
INSERT INTO "published_predictions" VALUES(107,'sarkhosh-aci318-08',0.7999,1);
INSERT INTO "published_predictions" VALUES(108,'sarkhosh-aci318-08',0.6265,1);
INSERT INTO "published_predictions" VALUES(109,'sarkhosh-aci318-08',1.1488,1);
INSERT INTO "published_predictions" VALUES(110,'sarkhosh-aci318-08',1.1592,1);
INSERT INTO "published_predictions" VALUES(111,'sarkhosh-aci318-08',1.5548,1);
INSERT INTO "published_predictions" VALUES(112,'sarkhosh-aci318-08',1.919,1);
INSERT INTO "published_predictions" VALUES(113,'sarkhosh-aci318-08',1.8097,1);
INSERT INTO "published_predictions" VALUES(114,'sarkhosh-aci318-08',1.7171,1);
INSERT INTO "published_predictions" VALUES(115,'sarkhosh-aci318-08',1.8565,1);
INSERT INTO "published_predictions" VALUES(116,'sarkhosh-aci318-08',1.7373,1);
INSERT INTO "published_predictions" VALUES(117,'sarkhosh-aci318-08',1.6412,1);
INSERT INTO "published_predictions" VALUES(118,'sarkhosh-aci318-08',1.7449,1);
INSERT INTO "published_predictions" VALUES(119,'sarkhosh-aci318-08',1.8585,1);
INSERT INTO "published_predictions" VALUES(120,'sarkhosh-aci318-08',1.521,1);
INSERT INTO "published_predictions" VALUES(121,'sarkhosh-aci318-08',1.6428,1);
INSERT INTO "published_predictions" VALUES(122,'sarkhosh-aci318-08',1.8078,1);
INSERT INTO "published_predictions" VALUES(123,'sarkhosh-aci318-08',1.7509,1);
INSERT INTO "published_predictions" VALUES(124,'sarkhosh-aci318-08',1.8499,1);
INSERT INTO "published_predictions" VALUES(125,'sarkhosh-aci318-08',1.7704,1);
INSERT INTO "published_predictions" VALUES(126,'sarkhosh-aci318-08',2.121,1);
INSERT INTO "published_predictions" VALUES(127,'sarkhosh-aci318-08',2.1425,1);
INSERT INTO "published_predictions" VALUES(128,'sarkhosh-aci318-08',1.8782,1);
INSERT INTO "published_predictions" VALUES(129,'sarkhosh-aci318-08',1.8317,1);
INSERT INTO "published_predictions" VALUES(130,'sarkhosh-aci318-08',1.8878,1);
INSERT INTO "published_predictions" VALUES(131,'sarkhosh-aci318-08',2.0641,1);
INSERT INTO "published_predictions" VALUES(132,'sarkhosh-aci318-08',1.4516,1);
INSERT INTO "published_predictions" VALUES(133,'sarkhosh-aci318-08',1.198,1);
INSERT INTO "published_predictions" VALUES(134,'sarkhosh-aci318-08',1.1453,1);
INSERT INTO "published_predictions" VALUES(135,'sarkhosh-aci318-08',1.3453,1);
INSERT INTO "published_predictions" VALUES(136,'sarkhosh-aci318-08',1.2363,1);
INSERT INTO "published_predictions" VALUES(137,'sarkhosh-aci318-08',1.3691,1);
INSERT INTO "published_predictions" VALUES(138,'sarkhosh-aci318-08',1.3077,1);
INSERT INTO "published_predictions" VALUES(139,'sarkhosh-aci318-08',1.6061,1);
INSERT INTO "published_predictions" VALUES(140,'sarkhosh-aci318-08',1.4081,1);
INSERT INTO "published_predictions" VALUES(141,'sarkhosh-aci318-08',1.6179,1);
INSERT INTO "published_predictions" VALUES(142,'sarkhosh-aci318-08',1.4817,1);
INSERT INTO "published_predictions" VALUES(143,'sarkhosh-aci318-08',1.8054,1);
INSERT INTO "published_predictions" VALUES(144,'sarkhosh-aci318-08',1.5235,1);
INSERT INTO "published_predictions" VALUES(145,'sarkhosh-aci318-08',1.5714,1);
INSERT INTO "published_predictions" VALUES(146,'sarkhosh-aci318-08',1.884,1);
INSERT INTO "published_predictions" VALUES(147,'sarkhosh-aci318-08',1.9333,1);
INSERT INTO "published_predictions" VALUES(148,'sarkhosh-aci318-08',1.2734,1);
INSERT INTO "published_predictions" VALUES(149,'sarkhosh-aci318-08',1.3956,1);
INSERT INTO "published_predictions" VALUES(150,'sarkhosh-aci318-08',1.3017,1);
INSERT INTO "published_predictions" VALUES(151,'sarkhosh-aci318-08',1.4448,1);
INSERT INTO "published_predictions" VALUES(152,'sarkhosh-aci318-08',1.4443,1);
INSERT INTO "published_predictions" VALUES(153,'sarkhosh-aci318-08',1.4294,1);
INSERT INTO "published_predictions" VALUES(154,'sarkhosh-aci318-08',1.5785,1);
INSERT INTO "published_predictions" VALUES(155,'sarkhosh-aci318-08',1.3813,1);
INSERT INTO "published_predictions" VALUES(156,'sarkhosh-aci318-08',1.604,1);
INSERT INTO "published_predictions" VALUES(157,'sarkhosh-aci318-08',1.3058,1);
INSERT INTO "published_predictions" VALUES(158,'sarkhosh-aci318-08',1.3896,1);
INSERT INTO "published_predictions" VALUES(159,'sarkhosh-aci318-08',1.2794,1);
INSERT INTO "published_predictions" VALUES(160,'sarkhosh-aci318-08',1.3618,1);
INSERT INTO "published_predictions" VALUES(161,'sarkhosh-aci318-08',1.2574,1);
INSERT INTO "published_predictions" VALUES(162,'sarkhosh-aci318-08',1.4411,1);
INSERT INTO "published_predictions" VALUES(163,'sarkhosh-aci318-08',1.2591,1);
INSERT INTO "published_predictions" VALUES(164,'sarkhosh-aci318-08',1.3603,1);
INSERT INTO "published_predictions" VALUES(165,'sarkhosh-aci318-08',1.2777,1);
INSERT INTO "published_predictions" VALUES(166,'sarkhosh-aci318-08',1.311,1);
INSERT INTO "published_predictions" VALUES(167,'sarkhosh-aci318-08',1.2079,1);
INSERT INTO "published_predictions" VALUES(168,'sarkhosh-aci318-08',1.1657,1);
INSERT INTO "published_predictions" VALUES(169,'sarkhosh-aci318-08',1.2562,1);
INSERT INTO "published_predictions" VALUES(170,'sarkhosh-aci318-08',1.259,1);
INSERT INTO "published_predictions" VALUES(171,'sarkhosh-aci318-08',1.3891,1);
INSERT INTO "published_predictions" VALUES(172,'sarkhosh-aci318-08',1.7363,1);
INSERT INTO "published_predictions" VALUES(173,'sarkhosh-aci318-08',1.3174,1);
INSERT INTO "published_predictions" VALUES(174,'sarkhosh-aci318-08',1.3593,1);
INSERT INTO "published_predictions" VALUES(175,'sarkhosh-aci318-08',1.3324,1);
INSERT INTO "published_predictions" VALUES(176,'sarkhosh-aci318-08',1.789,1);
INSERT INTO "published_predictions" VALUES(177,'sarkhosh-aci318-08',1.426,1);
INSERT INTO "published_predictions" VALUES(178,'sarkhosh-aci318-08',1.4031,1);
INSERT INTO "published_predictions" VALUES(179,'sarkhosh-aci318-08',1.5172,1);
INSERT INTO "published_predictions" VALUES(180,'sarkhosh-aci318-08',1.4344,1);
INSERT INTO "published_predictions" VALUES(181,'sarkhosh-aci318-08',1.4702,1);
INSERT INTO "published_predictions" VALUES(182,'sarkhosh-aci318-08',1.3443,1);
INSERT INTO "published_predictions" VALUES(183,'sarkhosh-aci318-08',1.2778,1);
INSERT INTO "published_predictions" VALUES(184,'sarkhosh-aci318-08',1.3966,1);
INSERT INTO "published_predictions" VALUES(185,'sarkhosh-aci318-08',1.235,1);
INSERT INTO "published_predictions" VALUES(186,'sarkhosh-aci318-08',1.6112,1);
INSERT INTO "published_predictions" VALUES(187,'sarkhosh-aci318-08',1.0952,1);
INSERT INTO "published_predictions" VALUES(188,'sarkhosh-aci318-08',1.3401,1);
INSERT INTO "published_predictions" VALUES(189,'sarkhosh-aci318-08',1.2769,1);
INSERT INTO "published_predictions" VALUES(190,'sarkhosh-aci318-08',1.2933,1);
INSERT INTO "published_predictions" VALUES(191,'sarkhosh-aci318-08',1.0917,1);
INSERT INTO "published_predictions" VALUES(192,'sarkhosh-aci318-08',1.0574,1);
INSERT INTO "published_predictions" VALUES(193,'sarkhosh-aci318-08',1.3328,1);
INSERT INTO "published_predictions" VALUES(194,'sarkhosh-aci318-08',1.3405,1);
INSERT INTO "published_predictions" VALUES(195,'sarkhosh-aci318-08',1.5123,1);
INSERT INTO "published_predictions" VALUES(196,'sarkhosh-aci318-08',1.6067,1);
INSERT INTO "published_predictions" VALUES(197,'sarkhosh-aci318-08',1.2447,1);
INSERT INTO "published_predictions" VALUES(198,'sarkhosh-aci318-08',1.1939,1);
INSERT INTO "published_predictions" VALUES(199,'sarkhosh-aci318-08',1.1307,1);
INSERT INTO "published_predictions" VALUES(200,'sarkhosh-aci318-08',1.1651,1);
INSERT INTO "published_predictions" VALUES(201,'sarkhosh-aci318-08',1.1504,1);
INSERT INTO "published_predictions" VALUES(202,'sarkhosh-aci318-08',1.0929,1);
INSERT INTO "published_predictions" VALUES(203,'sarkhosh-aci318-08',0.8536,1);
INSERT INTO "published_predictions" VALUES(204,'sarkhosh-aci318-08',1.0345,1);
INSERT INTO "published_predictions" VALUES(205,'sarkhosh-aci318-08',1.4725,1);
INSERT INTO "published_predictions" VALUES(206,'sarkhosh-aci318-08',1.6945,1);
INSERT INTO "published_predictions" VALUES(207,'sarkhosh-aci318-08',1.7018,1);
INSERT INTO "published_predictions" VALUES(208,'sarkhosh-aci318-08',1.4155,1);
INSERT INTO "published_predictions" VALUES(209,'sarkhosh-aci318-08',1.437,1);
INSERT INTO "published_predictions" VALUES(210,'sarkhosh-aci318-08',1.4636,1);
INSERT INTO "published_predictions" VALUES(211,'sarkhosh-aci318-08',1.2576,1);
INSERT INTO "published_predictions" VALUES(212,'sarkhosh-aci318-08',1.6,1);
INSERT INTO "published_predictions" VALUES(213,'sarkhosh-aci318-08',1.4013,1);
INSERT INTO "published_predictions" VALUES(214,'sarkhosh-aci318-08',1.3546,1);
INSERT INTO "published_predictions" VALUES(215,'sarkhosh-aci318-08',1.4379,1);
INSERT INTO "published_predictions" VALUES(216,'sarkhosh-aci318-08',1.5652,1);
INSERT INTO "published_predictions" VALUES(217,'sarkhosh-aci318-08',1.4725,1);
INSERT INTO "published_predictions" VALUES(218,'sarkhosh-aci318-08',1.4937,1);
INSERT INTO "published_predictions" VALUES(219,'sarkhosh-aci318-08',1.423,1);
INSERT INTO "published_predictions" VALUES(220,'sarkhosh-aci318-08',1.4286,1);
INSERT INTO "published_predictions" VALUES(221,'sarkhosh-aci318-08',1.427,1);
INSERT INTO "published_predictions" VALUES(222,'sarkhosh-aci318-08',1.491,1);
INSERT INTO "published_predictions" VALUES(223,'sarkhosh-aci318-08',1.344,1);
INSERT INTO "published_predictions" VALUES(224,'sarkhosh-aci318-08',1.4529,1);
INSERT INTO "published_predictions" VALUES(225,'sarkhosh-aci318-08',1.552,1);
INSERT INTO "published_predictions" VALUES(226,'sarkhosh-aci318-08',1.3685,1);
INSERT INTO "published_predictions" VALUES(227,'sarkhosh-aci318-08',1.3156,1);
INSERT INTO "published_predictions" VALUES(228,'sarkhosh-aci318-08',1.2705,1);
INSERT INTO "published_predictions" VALUES(229,'sarkhosh-aci318-08',1.3195,1);
INSERT INTO "published_predictions" VALUES(230,'sarkhosh-aci318-08',1.2343,1);
INSERT INTO "published_predictions" VALUES(231,'sarkhosh-aci318-08',1.1295,1);
INSERT INTO "published_predictions" VALUES(232,'sarkhosh-aci318-08',1.3745,1);
INSERT INTO "published_predictions" VALUES(233,'sarkhosh-aci318-08',1.3745,1);
INSERT INTO "published_predictions" VALUES(234,'sarkhosh-aci318-08',1.0869,1);
INSERT INTO "published_predictions" VALUES(235,'sarkhosh-aci318-08',1.2087,1);
INSERT INTO "published_predictions" VALUES(236,'sarkhosh-aci318-08',1.3832,1);
INSERT INTO "published_predictions" VALUES(237,'sarkhosh-aci318-08',1.4524,1);
INSERT INTO "published_predictions" VALUES(238,'sarkhosh-aci318-08',1.2932,1);
INSERT INTO "published_predictions" VALUES(239,'sarkhosh-aci318-08',1.3686,1);
INSERT INTO "published_predictions" VALUES(240,'sarkhosh-aci318-08',1.5948,1);
INSERT INTO "published_predictions" VALUES(241,'sarkhosh-aci318-08',1.7006,1);
INSERT INTO "published_predictions" VALUES(242,'sarkhosh-aci318-08',1.2048,1);
INSERT INTO "published_predictions" VALUES(243,'sarkhosh-aci318-08',1.5284,1);
INSERT INTO "published_predictions" VALUES(244,'sarkhosh-aci318-08',1.2436,1);
INSERT INTO "published_predictions" VALUES(245,'sarkhosh-aci318-08',1.4006,1);
INSERT INTO "published_predictions" VALUES(246,'sarkhosh-aci318-08',1.259,1);
INSERT INTO "published_predictions" VALUES(247,'sarkhosh-aci318-08',1.3869,1);
INSERT INTO "published_predictions" VALUES(248,'sarkhosh-aci318-08',1.2758,1);
INSERT INTO "published_predictions" VALUES(249,'sarkhosh-aci318-08',1.2989,1);
INSERT INTO "published_predictions" VALUES(250,'sarkhosh-aci318-08',1.5056,1);
INSERT INTO "published_predictions" VALUES(251,'sarkhosh-aci318-08',1.3384,1);
INSERT INTO "published_predictions" VALUES(252,'sarkhosh-aci318-08',1.4448,1);
INSERT INTO "published_predictions" VALUES(253,'sarkhosh-aci318-08',1.341,1);
INSERT INTO "published_predictions" VALUES(254,'sarkhosh-aci318-08',1.34,1);
INSERT INTO "published_predictions" VALUES(255,'sarkhosh-aci318-08',1.243,1);
INSERT INTO "published_predictions" VALUES(256,'sarkhosh-aci318-08',1.414,1);
INSERT INTO "published_predictions" VALUES(257,'sarkhosh-aci318-08',1.0845,1);
INSERT INTO "published_predictions" VALUES(258,'sarkhosh-aci318-08',1.0855,1);
INSERT INTO "published_predictions" VALUES(259,'sarkhosh-aci318-08',1.8552,1);
INSERT INTO "published_predictions" VALUES(260,'sarkhosh-aci318-08',1.8526,1);
INSERT INTO "published_predictions" VALUES(261,'sarkhosh-aci318-08',1.5834,1);
INSERT INTO "published_predictions" VALUES(262,'sarkhosh-aci318-08',1.6448,1);
INSERT INTO "published_predictions" VALUES(263,'sarkhosh-aci318-08',1.3381,1);
INSERT INTO "published_predictions" VALUES(264,'sarkhosh-aci318-08',1.4425,1);
INSERT INTO "published_predictions" VALUES(265,'sarkhosh-aci318-08',1.6158,1);
INSERT INTO "published_predictions" VALUES(266,'sarkhosh-aci318-08',1.4851,1);
INSERT INTO "published_predictions" VALUES(267,'sarkhosh-aci318-08',1.4919,1);
INSERT INTO "published_predictions" VALUES(268,'sarkhosh-aci318-08',1.5665,1);
INSERT INTO "published_predictions" VALUES(269,'sarkhosh-aci318-08',1.4021,1);
INSERT INTO "published_predictions" VALUES(270,'sarkhosh-aci318-08',1.4857,1);
INSERT INTO "published_predictions" VALUES(271,'sarkhosh-aci318-08',1.3692,1);
INSERT INTO "published_predictions" VALUES(272,'sarkhosh-aci318-08',1.3417,1);
INSERT INTO "published_predictions" VALUES(273,'sarkhosh-aci318-08',1.229,1);
INSERT INTO "published_predictions" VALUES(274,'sarkhosh-aci318-08',1.441,1);
INSERT INTO "published_predictions" VALUES(275,'sarkhosh-aci318-08',1.4283,1);
INSERT INTO "published_predictions" VALUES(276,'sarkhosh-aci318-08',1.3305,1);
INSERT INTO "published_predictions" VALUES(277,'sarkhosh-aci318-08',1.3075,1);
INSERT INTO "published_predictions" VALUES(278,'sarkhosh-aci318-08',1.2317,1);
INSERT INTO "published_predictions" VALUES(279,'sarkhosh-aci318-08',1.3833,1);
INSERT INTO "published_predictions" VALUES(280,'sarkhosh-aci318-08',1.4078,1);
INSERT INTO "published_predictions" VALUES(281,'sarkhosh-aci318-08',1.2608,1);
INSERT INTO "published_predictions" VALUES(282,'sarkhosh-aci318-08',1.1375,1);
INSERT INTO "published_predictions" VALUES(283,'sarkhosh-aci318-08',1.0992,1);
INSERT INTO "published_predictions" VALUES(284,'sarkhosh-aci318-08',1.3596,1);
INSERT INTO "published_predictions" VALUES(285,'sarkhosh-aci318-08',1.2089,1);
INSERT INTO "published_predictions" VALUES(286,'sarkhosh-aci318-08',1.0653,1);
INSERT INTO "published_predictions" VALUES(287,'sarkhosh-aci318-08',0.919,1);
INSERT INTO "published_predictions" VALUES(288,'sarkhosh-aci318-08',1.64,1);
INSERT INTO "published_predictions" VALUES(289,'sarkhosh-aci318-08',1.6015,1);
INSERT INTO "published_predictions" VALUES(290,'sarkhosh-aci318-08',1.6244,1);
INSERT INTO "published_predictions" VALUES(291,'sarkhosh-aci318-08',1.5684,1);
INSERT INTO "published_predictions" VALUES(292,'sarkhosh-aci318-08',1.3133,1);
INSERT INTO "published_predictions" VALUES(293,'sarkhosh-aci318-08',1.3113,1);
INSERT INTO "published_predictions" VALUES(294,'sarkhosh-aci318-08',1.3178,1);
INSERT INTO "published_predictions" VALUES(295,'sarkhosh-aci318-08',1.3242,1);
INSERT INTO "published_predictions" VALUES(296,'sarkhosh-aci318-08',1.3072,1);
INSERT INTO "published_predictions" VALUES(297,'sarkhosh-aci318-08',1.2354,1);
INSERT INTO "published_predictions" VALUES(298,'sarkhosh-aci318-08',0.9204,1);
INSERT INTO "published_predictions" VALUES(299,'sarkhosh-aci318-08',1.0054,1);
INSERT INTO "published_predictions" VALUES(300,'sarkhosh-aci318-08',0.9117,1);
INSERT INTO "published_predictions" VALUES(301,'sarkhosh-aci318-08',1.3097,1);
INSERT INTO "published_predictions" VALUES(302,'sarkhosh-aci318-08',1.3425,1);
INSERT INTO "published_predictions" VALUES(303,'sarkhosh-aci318-08',1.5394,1);
INSERT INTO "published_predictions" VALUES(304,'sarkhosh-aci318-08',1.4368,1);
INSERT INTO "published_predictions" VALUES(305,'sarkhosh-aci318-08',1.4521,1);
INSERT INTO "published_predictions" VALUES(306,'sarkhosh-aci318-08',1.2791,1);
INSERT INTO "published_predictions" VALUES(307,'sarkhosh-aci318-08',1.2588,1);
INSERT INTO "published_predictions" VALUES(308,'sarkhosh-aci318-08',1.5316,1);
INSERT INTO "published_predictions" VALUES(309,'sarkhosh-aci318-08',1.5201,1);
INSERT INTO "published_predictions" VALUES(310,'sarkhosh-aci318-08',1.4669,1);
INSERT INTO "published_predictions" VALUES(311,'sarkhosh-aci318-08',1.4513,1);
INSERT INTO "published_predictions" VALUES(312,'sarkhosh-aci318-08',1.3829,1);
INSERT INTO "published_predictions" VALUES(313,'sarkhosh-aci318-08',1.4821,1);
INSERT INTO "published_predictions" VALUES(314,'sarkhosh-aci318-08',1.3454,1);
INSERT INTO "published_predictions" VALUES(315,'sarkhosh-aci318-08',1.2722,1);
INSERT INTO "published_predictions" VALUES(316,'sarkhosh-aci318-08',1.1683,1);
INSERT INTO "published_predictions" VALUES(317,'sarkhosh-aci318-08',1.2915,1);
INSERT INTO "published_predictions" VALUES(318,'sarkhosh-aci318-08',1.1543,1);
INSERT INTO "published_predictions" VALUES(319,'sarkhosh-aci318-08',1.2454,1);
INSERT INTO "published_predictions" VALUES(320,'sarkhosh-aci318-08',1.2122,1);
INSERT INTO "published_predictions" VALUES(321,'sarkhosh-aci318-08',1.2615,1);
INSERT INTO "published_predictions" VALUES(322,'sarkhosh-aci318-08',1.3367,1);
INSERT INTO "published_predictions" VALUES(323,'sarkhosh-aci318-08',1.3322,1);
INSERT INTO "published_predictions" VALUES(324,'sarkhosh-aci318-08',1.1977,1);
INSERT INTO "published_predictions" VALUES(325,'sarkhosh-aci318-08',1.2322,1);
INSERT INTO "published_predictions" VALUES(326,'sarkhosh-aci318-08',1.2121,1);
INSERT INTO "published_predictions" VALUES(327,'sarkhosh-aci318-08',1.1555,1);
INSERT INTO "published_predictions" VALUES(328,'sarkhosh-aci318-08',1.1477,1);
INSERT INTO "published_predictions" VALUES(329,'sarkhosh-aci318-08',1.1715,1);
INSERT INTO "published_predictions" VALUES(330,'sarkhosh-aci318-08',1.2567,1);
INSERT INTO "published_predictions" VALUES(331,'sarkhosh-aci318-08',1.2367,1);
INSERT INTO "published_predictions" VALUES(332,'sarkhosh-aci318-08',1.2367,1);
INSERT INTO "published_predictions" VALUES(333,'sarkhosh-aci318-08',1.3029,1);
INSERT INTO "published_predictions" VALUES(334,'sarkhosh-aci318-08',1.1944,1);
INSERT INTO "published_predictions" VALUES(335,'sarkhosh-aci318-08',1.1361,1);
INSERT INTO "published_predictions" VALUES(336,'sarkhosh-aci318-08',1.1653,1);
INSERT INTO "published_predictions" VALUES(337,'sarkhosh-aci318-08',1.1039,1);
INSERT INTO "published_predictions" VALUES(338,'sarkhosh-aci318-08',1.0329,1);
INSERT INTO "published_predictions" VALUES(339,'sarkhosh-aci318-08',1.1101,1);
INSERT INTO "published_predictions" VALUES(340,'sarkhosh-aci318-08',0.9729,1);
INSERT INTO "published_predictions" VALUES(341,'sarkhosh-aci318-08',1.0602,1);
INSERT INTO "published_predictions" VALUES(342,'sarkhosh-aci318-08',1.0396,1);
INSERT INTO "published_predictions" VALUES(343,'sarkhosh-aci318-08',0.8031,1);
INSERT INTO "published_predictions" VALUES(344,'sarkhosh-aci318-08',0.788,1);
INSERT INTO "published_predictions" VALUES(345,'sarkhosh-aci318-08',1.1322,1);
INSERT INTO "published_predictions" VALUES(346,'sarkhosh-aci318-08',1.014,1);
INSERT INTO "published_predictions" VALUES(347,'sarkhosh-aci318-08',1.048,1);
INSERT INTO "published_predictions" VALUES(348,'sarkhosh-aci318-08',1.0632,1);
INSERT INTO "published_predictions" VALUES(349,'sarkhosh-aci318-08',1.0518,1);
INSERT INTO "published_predictions" VALUES(350,'sarkhosh-aci318-08',0.9498,1);
INSERT INTO "published_predictions" VALUES(351,'sarkhosh-aci318-08',1.0267,1);
INSERT INTO "published_predictions" VALUES(352,'sarkhosh-aci318-08',1.0716,1);
INSERT INTO "published_predictions" VALUES(353,'sarkhosh-aci318-08',0.787,1);
INSERT INTO "published_predictions" VALUES(354,'sarkhosh-aci318-08',1.1302,1);
INSERT INTO "published_predictions" VALUES(355,'sarkhosh-aci318-08',1.1189,1);
INSERT INTO "published_predictions" VALUES(356,'sarkhosh-aci318-08',1.3871,1);
INSERT INTO "published_predictions" VALUES(357,'sarkhosh-aci318-08',1.1578,1);
INSERT INTO "published_predictions" VALUES(358,'sarkhosh-aci318-08',1.0572,1);
INSERT INTO "published_predictions" VALUES(359,'sarkhosh-aci318-08',1.1144,1);
INSERT INTO "published_predictions" VALUES(360,'sarkhosh-aci318-08',0.9808,1);
INSERT INTO "published_predictions" VALUES(361,'sarkhosh-aci318-08',1.2974,1);
INSERT INTO "published_predictions" VALUES(362,'sarkhosh-aci318-08',1.6013,1);
INSERT INTO "published_predictions" VALUES(363,'sarkhosh-aci318-08',1.3139,1);
INSERT INTO "published_predictions" VALUES(364,'sarkhosh-aci318-08',1.2256,1);
INSERT INTO "published_predictions" VALUES(365,'sarkhosh-aci318-08',1.3902,1);
INSERT INTO "published_predictions" VALUES(366,'sarkhosh-aci318-08',1.1887,1);
INSERT INTO "published_predictions" VALUES(367,'sarkhosh-aci318-08',1.4185,1);
INSERT INTO "published_predictions" VALUES(368,'sarkhosh-aci318-08',1.1463,1);
INSERT INTO "published_predictions" VALUES(369,'sarkhosh-aci318-08',1.2461,1);
INSERT INTO "published_predictions" VALUES(370,'sarkhosh-aci318-08',1.2256,1);
INSERT INTO "published_predictions" VALUES(371,'sarkhosh-aci318-08',1.2532,1);
INSERT INTO "published_predictions" VALUES(372,'sarkhosh-aci318-08',1.0676,1);
INSERT INTO "published_predictions" VALUES(373,'sarkhosh-aci318-08',1.0928,1);
INSERT INTO "published_predictions" VALUES(374,'sarkhosh-aci318-08',1.2826,1);
INSERT INTO "published_predictions" VALUES(375,'sarkhosh-aci318-08',1.174,1);
INSERT INTO "published_predictions" VALUES(376,'sarkhosh-aci318-08',1.0223,1);
INSERT INTO "published_predictions" VALUES(377,'sarkhosh-aci318-08',1.3256,1);
INSERT INTO "published_predictions" VALUES(378,'sarkhosh-aci318-08',1.3277,1);
INSERT INTO "published_predictions" VALUES(379,'sarkhosh-aci318-08',1.5599,1);
INSERT INTO "published_predictions" VALUES(380,'sarkhosh-aci318-08',1.3564,1);
INSERT INTO "published_predictions" VALUES(381,'sarkhosh-aci318-08',1.4225,1);
INSERT INTO "published_predictions" VALUES(382,'sarkhosh-aci318-08',1.0513,1);
INSERT INTO "published_predictions" VALUES(383,'sarkhosh-aci318-08',1.1303,1);
INSERT INTO "published_predictions" VALUES(384,'sarkhosh-aci318-08',1.7304,1);
INSERT INTO "published_predictions" VALUES(385,'sarkhosh-aci318-08',1.0852,1);
INSERT INTO "published_predictions" VALUES(386,'sarkhosh-aci318-08',0.9118,1);
INSERT INTO "published_predictions" VALUES(387,'sarkhosh-aci318-08',1.2519,1);
INSERT INTO "published_predictions" VALUES(388,'sarkhosh-aci318-08',1.006,1);
INSERT INTO "published_predictions" VALUES(389,'sarkhosh-aci318-08',1.4512,1);
INSERT INTO "published_predictions" VALUES(390,'sarkhosh-aci318-08',1.2098,1);
INSERT INTO "published_predictions" VALUES(391,'sarkhosh-aci318-08',0.9564,1);
INSERT INTO "published_predictions" VALUES(392,'sarkhosh-aci318-08',0.9544,1);
INSERT INTO "published_predictions" VALUES(393,'sarkhosh-aci318-08',0.7799,1);
INSERT INTO "published_predictions" VALUES(1,'sarkhosh-bazant-yu',1.2257,1);
INSERT INTO "published_predictions" VALUES(2,'sarkhosh-bazant-yu',1.0892,1);
INSERT INTO "published_predictions" VALUES(3,'sarkhosh-bazant-yu',1.0791,1);
INSERT INTO "published_predictions" VALUES(4,'sarkhosh-bazant-yu',0.8768,1);
INSERT INTO "published_predictions" VALUES(5,'sarkhosh-bazant-yu',0.8882,1);
INSERT INTO "published_predictions" VALUES(6,'sarkhosh-bazant-yu',1.4329,1);
INSERT INTO "published_predictions" VALUES(7,'sarkhosh-bazant-yu',0.7771,1);
INSERT INTO "published_predictions" VALUES(8,'sarkhosh-bazant-yu',1.0181,1);
INSERT INTO "published_predictions" VALUES(9,'sarkhosh-bazant-yu',0.7719,1);
INSERT INTO "published_predictions" VALUES(10,'sarkhosh-bazant-yu',0.7844,1);
INSERT INTO "published_predictions" VALUES(11,'sarkhosh-bazant-yu',1.3251,1);
INSERT INTO "published_predictions" VALUES(12,'sarkhosh-bazant-yu',0.8565,1);
INSERT INTO "published_predictions" VALUES(13,'sarkhosh-bazant-yu',1.1662,1);
INSERT INTO "published_predictions" VALUES(14,'sarkhosh-bazant-yu',1.056,1);
INSERT INTO "published_predictions" VALUES(15,'sarkhosh-bazant-yu',0.7423,1);
INSERT INTO "published_predictions" VALUES(16,'sarkhosh-bazant-yu',0.707,1);
INSERT INTO "published_predictions" VALUES(17,'sarkhosh-bazant-yu',0.7139,1);
INSERT INTO "published_predictions" VALUES(18,'sarkhosh-bazant-yu',0.7773,1);
INSERT INTO "published_predictions" VALUES(19,'sarkhosh-bazant-yu',0.7298,1);
INSERT INTO "published_predictions" VALUES(20,'sarkhosh-bazant-yu',0.675,1);
INSERT INTO "published_predictions" VALUES(21,'sarkhosh-bazant-yu',0.6034,1);
INSERT INTO "published_predictions" VALUES(22,'sarkhosh-bazant-yu',0.8963,1);
INSERT INTO "published_predictions" VALUES(23,'sarkhosh-bazant-yu',0.8863,1);
INSERT INTO "published_predictions" VALUES(24,'sarkhosh-bazant-yu',0.946,1);
INSERT INTO "published_predictions" VALUES(25,'sarkhosh-bazant-yu',0.9227,1);
INSERT INTO "published_predictions" VALUES(26,'sarkhosh-bazant-yu',0.809,1);
INSERT INTO "published_predictions" VALUES(27,'sarkhosh-bazant-yu',0.8047,1);
INSERT INTO "published_predictions" VALUES(28,'sarkhosh-bazant-yu',0.8489,1);
INSERT INTO "published_predictions" VALUES(29,'sarkhosh-bazant-yu',0.7033,1);
INSERT INTO "published_predictions" VALUES(30,'sarkhosh-bazant-yu',0.7568,1);
INSERT INTO "published_predictions" VALUES(31,'sarkhosh-bazant-yu',0.8864,1);
INSERT INTO "published_predictions" VALUES(32,'sarkhosh-bazant-yu',0.8524,1);
INSERT INTO "published_predictions" VALUES(33,'sarkhosh-bazant-yu',0.8993,1);
INSERT INTO "published_predictions" VALUES(34,'sarkhosh-bazant-yu',0.8473,1);
INSERT INTO "published_predictions" VALUES(35,'sarkhosh-bazant-yu',0.8111,1);
INSERT INTO "published_predictions" VALUES(36,'sarkhosh-bazant-yu',0.8208,1);
INSERT INTO "published_predictions" VALUES(37,'sarkhosh-bazant-yu',0.8891,1);
INSERT INTO "published_predictions" VALUES(38,'sarkhosh-bazant-yu',0.8731,1);
INSERT INTO "published_predictions" VALUES(39,'sarkhosh-bazant-yu',0.8565,1);
INSERT INTO "published_predictions" VALUES(40,'sarkhosh-bazant-yu',0.924,1);
INSERT INTO "published_predictions" VALUES(41,'sarkhosh-bazant-yu',0.9531,1);
INSERT INTO "published_predictions" VALUES(42,'sarkhosh-bazant-yu',1.0526,1);
INSERT INTO "published_predictions" VALUES(43,'sarkhosh-bazant-yu',0.8491,1);
INSERT INTO "published_predictions" VALUES(44,'sarkhosh-bazant-yu',0.8493,1);
INSERT INTO "published_predictions" VALUES(45,'sarkhosh-bazant-yu',0.814,1);
INSERT INTO "published_predictions" VALUES(46,'sarkhosh-bazant-yu',0.8792,1);
INSERT INTO "published_predictions" VALUES(47,'sarkhosh-bazant-yu',0.9742,1);
INSERT INTO "published_predictions" VALUES(48,'sarkhosh-bazant-yu',0.859,1);
INSERT INTO "published_predictions" VALUES(49,'sarkhosh-bazant-yu',0.8957,1);
INSERT INTO "published_predictions" VALUES(50,'sarkhosh-bazant-yu',0.8634,1);
INSERT INTO "published_predictions" VALUES(51,'sarkhosh-bazant-yu',0.7502,1);
INSERT INTO "published_predictions" VALUES(52,'sarkhosh-bazant-yu',0.7521,1);
INSERT INTO "published_predictions" VALUES(53,'sarkhosh-bazant-yu',0.7615,1);
INSERT INTO "published_predictions" VALUES(54,'sarkhosh-bazant-yu',0.849,1);
INSERT INTO "published_predictions" VALUES(55,'sarkhosh-bazant-yu',0.827,1);
INSERT INTO "published_predictions" VALUES(56,'sarkhosh-bazant-yu',1.005,1);
INSERT INTO "published_predictions" VALUES(57,'sarkhosh-bazant-yu',1.0519,1);
INSERT INTO "published_predictions" VALUES(58,'sarkhosh-bazant-yu',0.8045,1);
INSERT INTO "published_predictions" VALUES(59,'sarkhosh-bazant-yu',0.8281,1);
INSERT INTO "published_predictions" VALUES(60,'sarkhosh-bazant-yu',0.7415,1);
INSERT INTO "published_predictions" VALUES(61,'sarkhosh-bazant-yu',0.8239,1);
INSERT INTO "published_predictions" VALUES(62,'sarkhosh-bazant-yu',0.9248,1);
INSERT INTO "published_predictions" VALUES(63,'sarkhosh-bazant-yu',0.9359,1);
INSERT INTO "published_predictions" VALUES(64,'sarkhosh-bazant-yu',0.8831,1);
INSERT INTO "published_predictions" VALUES(65,'sarkhosh-bazant-yu',0.954,1);
INSERT INTO "published_predictions" VALUES(66,'sarkhosh-bazant-yu',0.9807,1);
INSERT INTO "published_predictions" VALUES(67,'sarkhosh-bazant-yu',0.9515,1);
INSERT INTO "published_predictions" VALUES(68,'sarkhosh-bazant-yu',0.9463,1);
INSERT INTO "published_predictions" VALUES(69,'sarkhosh-bazant-yu',0.8287,1);
INSERT INTO "published_predictions" VALUES(70,'sarkhosh-bazant-yu',0.7354,1);
INSERT INTO "published_predictions" VALUES(71,'sarkhosh-bazant-yu',0.8419,1);
INSERT INTO "published_predictions" VALUES(72,'sarkhosh-bazant-yu',0.8419,1);
INSERT INTO "published_predictions" VALUES(73,'sarkhosh-bazant-yu',0.9741,1);
INSERT INTO "published_predictions" VALUES(74,'sarkhosh-bazant-yu',0.9916,1);
INSERT INTO "published_predictions" VALUES(75,'sarkhosh-bazant-yu',0.9194,1);
INSERT INTO "published_predictions" VALUES(76,'sarkhosh-bazant-yu',0.6415,1);
INSERT INTO "published_predictions" VALUES(77,'sarkhosh-bazant-yu',0.8214,1);
INSERT INTO "published_predictions" VALUES(78,'sarkhosh-bazant-yu',0.8975,1);
INSERT INTO "published_predictions" VALUES(79,'sarkhosh-bazant-yu',1.0168,1);
INSERT INTO "published_predictions" VALUES(80,'sarkhosh-bazant-yu',0.73,1);
INSERT INTO "published_predictions" VALUES(81,'sarkhosh-bazant-yu',0.9449,1);
INSERT INTO "published_predictions" VALUES(82,'sarkhosh-bazant-yu',0.7742,1);
INSERT INTO "published_predictions" VALUES(83,'sarkhosh-bazant-yu',0.9073,1);
INSERT INTO "published_predictions" VALUES(84,'sarkhosh-bazant-yu',0.791,1);
INSERT INTO "published_predictions" VALUES(85,'sarkhosh-bazant-yu',0.8708,1);
INSERT INTO "published_predictions" VALUES(86,'sarkhosh-bazant-yu',0.6723,1);
INSERT INTO "published_predictions" VALUES(87,'sarkhosh-bazant-yu',0.6775,1);
INSERT INTO "published_predictions" VALUES(88,'sarkhosh-bazant-yu',0.7677,1);
INSERT INTO "published_predictions" VALUES(89,'sarkhosh-bazant-yu',0.7175,1);
INSERT INTO "published_predictions" VALUES(90,'sarkhosh-bazant-yu',0.6892,1);
INSERT INTO "published_predictions" VALUES(91,'sarkhosh-bazant-yu',0.742,1);
INSERT INTO "published_predictions" VALUES(92,'sarkhosh-bazant-yu',0.6874,1);
INSERT INTO "published_predictions" VALUES(93,'sarkhosh-bazant-yu',0.6618,1);
INSERT INTO "published_predictions" VALUES(94,'sarkhosh-bazant-yu',0.9531,1);
INSERT INTO "published_predictions" VALUES(95,'sarkhosh-bazant-yu',0.6709,1);
INSERT INTO "published_predictions" VALUES(96,'sarkhosh-bazant-yu',0.7444,1);
INSERT INTO "published_predictions" VALUES(97,'sarkhosh-bazant-yu',0.865,1);
INSERT INTO "published_predictions" VALUES(98,'sarkhosh-bazant-yu',0.8762,1);
INSERT INTO "published_predictions" VALUES(99,'sarkhosh-bazant-yu',0.8114,1);
INSERT INTO "published_predictions" VALUES(100,'sarkhosh-bazant-yu',0.8121,1);
INSERT INTO "published_predictions" VALUES(101,'sarkhosh-bazant-yu',0.7077,1);
INSERT INTO "published_predictions" VALUES(102,'sarkhosh-bazant-yu',0.6529,1);
INSERT INTO "published_predictions" VALUES(103,'sarkhosh-bazant-yu',0.6283,1);
INSERT INTO "published_predictions" VALUES(104,'sarkhosh-bazant-yu',0.7459,1);
INSERT INTO "published_predictions" VALUES(105,'sarkhosh-bazant-yu',0.9702,1);
INSERT INTO "published_predictions" VALUES(106,'sarkhosh-bazant-yu',1.0163,1);
INSERT INTO "published_predictions" VALUES(107,'sarkhosh-bazant-yu',0.9161,1);
INSERT INTO "published_predictions" VALUES(108,'sarkhosh-bazant-yu',0.8865,1);
INSERT INTO "published_predictions" VALUES(109,'sarkhosh-bazant-yu',1.106,1);
INSERT INTO "published_predictions" VALUES(110,'sarkhosh-bazant-yu',0.7112,1);
INSERT INTO "published_predictions" VALUES(111,'sarkhosh-bazant-yu',0.8748,1);
INSERT INTO "published_predictions" VALUES(112,'sarkhosh-bazant-yu',1.0446,1);
INSERT INTO "published_predictions" VALUES(113,'sarkhosh-bazant-yu',0.9895,1);
INSERT INTO "published_predictions" VALUES(114,'sarkhosh-bazant-yu',0.9304,1);
INSERT INTO "published_predictions" VALUES(115,'sarkhosh-bazant-yu',1.0085,1);
INSERT INTO "published_predictions" VALUES(116,'sarkhosh-bazant-yu',1.0983,1);
INSERT INTO "published_predictions" VALUES(117,'sarkhosh-bazant-yu',1.0375,1);
INSERT INTO "published_predictions" VALUES(118,'sarkhosh-bazant-yu',0.9876,1);
INSERT INTO "published_predictions" VALUES(119,'sarkhosh-bazant-yu',1.0559,1);
INSERT INTO "published_predictions" VALUES(120,'sarkhosh-bazant-yu',0.9558,1);
INSERT INTO "published_predictions" VALUES(121,'sarkhosh-bazant-yu',1.0327,1);
INSERT INTO "published_predictions" VALUES(122,'sarkhosh-bazant-yu',1.0755,1);
INSERT INTO "published_predictions" VALUES(123,'sarkhosh-bazant-yu',1.0482,1);
INSERT INTO "published_predictions" VALUES(124,'sarkhosh-bazant-yu',1.1221,1);
INSERT INTO "published_predictions" VALUES(125,'sarkhosh-bazant-yu',1.0773,1);
INSERT INTO "published_predictions" VALUES(126,'sarkhosh-bazant-yu',1.2059,1);
INSERT INTO "published_predictions" VALUES(127,'sarkhosh-bazant-yu',1.2207,1);
INSERT INTO "published_predictions" VALUES(128,'sarkhosh-bazant-yu',1.0792,1);
INSERT INTO "published_predictions" VALUES(129,'sarkhosh-bazant-yu',1.0519,1);
INSERT INTO "published_predictions" VALUES(130,'sarkhosh-bazant-yu',1.072,1);
INSERT INTO "published_predictions" VALUES(131,'sarkhosh-bazant-yu',1.1712,1);
INSERT INTO "published_predictions" VALUES(132,'sarkhosh-bazant-yu',0.9361,1);
INSERT INTO "published_predictions" VALUES(133,'sarkhosh-bazant-yu',0.7726,1);
INSERT INTO "published_predictions" VALUES(134,'sarkhosh-bazant-yu',0.7322,1);
INSERT INTO "published_predictions" VALUES(135,'sarkhosh-bazant-yu',0.766,1);
INSERT INTO "published_predictions" VALUES(136,'sarkhosh-bazant-yu',0.7714,1);
INSERT INTO "published_predictions" VALUES(137,'sarkhosh-bazant-yu',0.8342,1);
INSERT INTO "published_predictions" VALUES(138,'sarkhosh-bazant-yu',0.7904,1);
INSERT INTO "published_predictions" VALUES(139,'sarkhosh-bazant-yu',0.9103,1);
INSERT INTO "published_predictions" VALUES(140,'sarkhosh-bazant-yu',0.8079,1);
INSERT INTO "published_predictions" VALUES(141,'sarkhosh-bazant-yu',0.9477,1);
INSERT INTO "published_predictions" VALUES(142,'sarkhosh-bazant-yu',0.8519,1);
INSERT INTO "published_predictions" VALUES(143,'sarkhosh-bazant-yu',1.0759,1);
INSERT INTO "published_predictions" VALUES(144,'sarkhosh-bazant-yu',0.8731,1);
INSERT INTO "published_predictions" VALUES(145,'sarkhosh-bazant-yu',0.9257,1);
INSERT INTO "published_predictions" VALUES(146,'sarkhosh-bazant-yu',1.123,1);
INSERT INTO "published_predictions" VALUES(147,'sarkhosh-bazant-yu',1.1487,1);
INSERT INTO "published_predictions" VALUES(148,'sarkhosh-bazant-yu',0.8995,1);
INSERT INTO "published_predictions" VALUES(149,'sarkhosh-bazant-yu',1.0191,1);
INSERT INTO "published_predictions" VALUES(150,'sarkhosh-bazant-yu',0.9376,1);
INSERT INTO "published_predictions" VALUES(151,'sarkhosh-bazant-yu',1.0206,1);
INSERT INTO "published_predictions" VALUES(152,'sarkhosh-bazant-yu',1.0213,1);
INSERT INTO "published_predictions" VALUES(153,'sarkhosh-bazant-yu',1.0326,1);
INSERT INTO "published_predictions" VALUES(154,'sarkhosh-bazant-yu',0.9014,1);
INSERT INTO "published_predictions" VALUES(155,'sarkhosh-bazant-yu',0.7945,1);
INSERT INTO "published_predictions" VALUES(156,'sarkhosh-bazant-yu',0.9371,1);
INSERT INTO "published_predictions" VALUES(157,'sarkhosh-bazant-yu',0.7885,1);
INSERT INTO "published_predictions" VALUES(158,'sarkhosh-bazant-yu',0.8379,1);
INSERT INTO "published_predictions" VALUES(159,'sarkhosh-bazant-yu',0.7477,1);
INSERT INTO "published_predictions" VALUES(160,'sarkhosh-bazant-yu',0.7983,1);
INSERT INTO "published_predictions" VALUES(161,'sarkhosh-bazant-yu',0.7411,1);
INSERT INTO "published_predictions" VALUES(162,'sarkhosh-bazant-yu',0.852,1);
INSERT INTO "published_predictions" VALUES(163,'sarkhosh-bazant-yu',0.7799,1);
INSERT INTO "published_predictions" VALUES(164,'sarkhosh-bazant-yu',0.8458,1);
INSERT INTO "published_predictions" VALUES(165,'sarkhosh-bazant-yu',0.7885,1);
INSERT INTO "published_predictions" VALUES(166,'sarkhosh-bazant-yu',0.816,1);
INSERT INTO "published_predictions" VALUES(167,'sarkhosh-bazant-yu',0.7498,1);
INSERT INTO "published_predictions" VALUES(168,'sarkhosh-bazant-yu',0.7232,1);
INSERT INTO "published_predictions" VALUES(169,'sarkhosh-bazant-yu',0.7809,1);
INSERT INTO "published_predictions" VALUES(170,'sarkhosh-bazant-yu',0.7465,1);
INSERT INTO "published_predictions" VALUES(171,'sarkhosh-bazant-yu',0.8305,1);
INSERT INTO "published_predictions" VALUES(172,'sarkhosh-bazant-yu',1.0555,1);
INSERT INTO "published_predictions" VALUES(173,'sarkhosh-bazant-yu',0.7891,1);
INSERT INTO "published_predictions" VALUES(174,'sarkhosh-bazant-yu',0.8186,1);
INSERT INTO "published_predictions" VALUES(175,'sarkhosh-bazant-yu',0.8008,1);
INSERT INTO "published_predictions" VALUES(176,'sarkhosh-bazant-yu',1.0901,1);
INSERT INTO "published_predictions" VALUES(177,'sarkhosh-bazant-yu',0.871,1);
INSERT INTO "published_predictions" VALUES(178,'sarkhosh-bazant-yu',0.8084,1);
INSERT INTO "published_predictions" VALUES(179,'sarkhosh-bazant-yu',0.8999,1);
INSERT INTO "published_predictions" VALUES(180,'sarkhosh-bazant-yu',0.8433,1);
INSERT INTO "published_predictions" VALUES(181,'sarkhosh-bazant-yu',0.8465,1);
INSERT INTO "published_predictions" VALUES(182,'sarkhosh-bazant-yu',0.7938,1);
INSERT INTO "published_predictions" VALUES(183,'sarkhosh-bazant-yu',0.7578,1);
INSERT INTO "published_predictions" VALUES(184,'sarkhosh-bazant-yu',0.8081,1);
INSERT INTO "published_predictions" VALUES(185,'sarkhosh-bazant-yu',0.733,1);
INSERT INTO "published_predictions" VALUES(186,'sarkhosh-bazant-yu',0.9421,1);
INSERT INTO "published_predictions" VALUES(187,'sarkhosh-bazant-yu',0.8256,1);
INSERT INTO "published_predictions" VALUES(188,'sarkhosh-bazant-yu',1.0103,1);
INSERT INTO "published_predictions" VALUES(189,'sarkhosh-bazant-yu',0.8368,1);
INSERT INTO "published_predictions" VALUES(190,'sarkhosh-bazant-yu',0.8476,1);
INSERT INTO "published_predictions" VALUES(191,'sarkhosh-bazant-yu',0.7963,1);
INSERT INTO "published_predictions" VALUES(192,'sarkhosh-bazant-yu',0.7712,1);
INSERT INTO "published_predictions" VALUES(193,'sarkhosh-bazant-yu',0.8257,1);
INSERT INTO "published_predictions" VALUES(194,'sarkhosh-bazant-yu',0.8305,1);
INSERT INTO "published_predictions" VALUES(195,'sarkhosh-bazant-yu',0.9229,1);
INSERT INTO "published_predictions" VALUES(196,'sarkhosh-bazant-yu',0.9805,1);
INSERT INTO "published_predictions" VALUES(197,'sarkhosh-bazant-yu',0.8291,1);
INSERT INTO "published_predictions" VALUES(198,'sarkhosh-bazant-yu',0.7953,1);
INSERT INTO "published_predictions" VALUES(199,'sarkhosh-bazant-yu',0.7672,1);
INSERT INTO "published_predictions" VALUES(200,'sarkhosh-bazant-yu',0.7905,1);
INSERT INTO "published_predictions" VALUES(201,'sarkhosh-bazant-yu',0.9797,1);
INSERT INTO "published_predictions" VALUES(202,'sarkhosh-bazant-yu',0.9307,1);
INSERT INTO "published_predictions" VALUES(203,'sarkhosh-bazant-yu',0.9003,1);
INSERT INTO "published_predictions" VALUES(204,'sarkhosh-bazant-yu',1.0911,1);
INSERT INTO "published_predictions" VALUES(205,'sarkhosh-bazant-yu',0.9131,1);
INSERT INTO "published_predictions" VALUES(206,'sarkhosh-bazant-yu',0.9633,1);
INSERT INTO "published_predictions" VALUES(207,'sarkhosh-bazant-yu',1.0302,1);
INSERT INTO "published_predictions" VALUES(208,'sarkhosh-bazant-yu',0.8552,1);
INSERT INTO "published_predictions" VALUES(209,'sarkhosh-bazant-yu',0.8055,1);
INSERT INTO "published_predictions" VALUES(210,'sarkhosh-bazant-yu',0.8138,1);
INSERT INTO "published_predictions" VALUES(211,'sarkhosh-bazant-yu',0.7462,1);
INSERT INTO "published_predictions" VALUES(212,'sarkhosh-bazant-yu',0.879,1);
INSERT INTO "published_predictions" VALUES(213,'sarkhosh-bazant-yu',0.75,1);
INSERT INTO "published_predictions" VALUES(214,'sarkhosh-bazant-yu',0.7126,1);
INSERT INTO "published_predictions" VALUES(215,'sarkhosh-bazant-yu',0.8619,1);
INSERT INTO "published_predictions" VALUES(216,'sarkhosh-bazant-yu',0.9016,1);
INSERT INTO "published_predictions" VALUES(217,'sarkhosh-bazant-yu',0.8737,1);
INSERT INTO "published_predictions" VALUES(218,'sarkhosh-bazant-yu',0.8556,1);
INSERT INTO "published_predictions" VALUES(219,'sarkhosh-bazant-yu',0.8234,1);
INSERT INTO "published_predictions" VALUES(220,'sarkhosh-bazant-yu',0.8303,1);
INSERT INTO "published_predictions" VALUES(221,'sarkhosh-bazant-yu',0.8114,1);
INSERT INTO "published_predictions" VALUES(222,'sarkhosh-bazant-yu',0.8423,1);
INSERT INTO "published_predictions" VALUES(223,'sarkhosh-bazant-yu',0.798,1);
INSERT INTO "published_predictions" VALUES(224,'sarkhosh-bazant-yu',0.8353,1);
INSERT INTO "published_predictions" VALUES(225,'sarkhosh-bazant-yu',0.8785,1);
INSERT INTO "published_predictions" VALUES(226,'sarkhosh-bazant-yu',0.7878,1);
INSERT INTO "published_predictions" VALUES(227,'sarkhosh-bazant-yu',0.7301,1);
INSERT INTO "published_predictions" VALUES(228,'sarkhosh-bazant-yu',0.7459,1);
INSERT INTO "published_predictions" VALUES(229,'sarkhosh-bazant-yu',0.7852,1);
INSERT INTO "published_predictions" VALUES(230,'sarkhosh-bazant-yu',0.9013,1);
INSERT INTO "published_predictions" VALUES(231,'sarkhosh-bazant-yu',0.8248,1);
INSERT INTO "published_predictions" VALUES(232,'sarkhosh-bazant-yu',0.77,1);
INSERT INTO "published_predictions" VALUES(233,'sarkhosh-bazant-yu',0.77,1);
INSERT INTO "published_predictions" VALUES(234,'sarkhosh-bazant-yu',0.67,1);
INSERT INTO "published_predictions" VALUES(235,'sarkhosh-bazant-yu',0.706,1);
INSERT INTO "published_predictions" VALUES(236,'sarkhosh-bazant-yu',0.8117,1);
INSERT INTO "published_predictions" VALUES(237,'sarkhosh-bazant-yu',0.8287,1);
INSERT INTO "published_predictions" VALUES(238,'sarkhosh-bazant-yu',0.7276,1);
INSERT INTO "published_predictions" VALUES(239,'sarkhosh-bazant-yu',0.7608,1);
INSERT INTO "published_predictions" VALUES(240,'sarkhosh-bazant-yu',0.9605,1);
INSERT INTO "published_predictions" VALUES(241,'sarkhosh-bazant-yu',1.0243,1);
INSERT INTO "published_predictions" VALUES(242,'sarkhosh-bazant-yu',0.72,1);
INSERT INTO "published_predictions" VALUES(243,'sarkhosh-bazant-yu',0.9135,1);
INSERT INTO "published_predictions" VALUES(244,'sarkhosh-bazant-yu',0.7409,1);
INSERT INTO "published_predictions" VALUES(245,'sarkhosh-bazant-yu',0.8345,1);
INSERT INTO "published_predictions" VALUES(246,'sarkhosh-bazant-yu',0.7594,1);
INSERT INTO "published_predictions" VALUES(247,'sarkhosh-bazant-yu',0.8365,1);
INSERT INTO "published_predictions" VALUES(248,'sarkhosh-bazant-yu',0.7896,1);
INSERT INTO "published_predictions" VALUES(249,'sarkhosh-bazant-yu',0.7987,1);
INSERT INTO "published_predictions" VALUES(250,'sarkhosh-bazant-yu',0.8675,1);
INSERT INTO "published_predictions" VALUES(251,'sarkhosh-bazant-yu',0.7712,1);
INSERT INTO "published_predictions" VALUES(252,'sarkhosh-bazant-yu',0.8325,1);
INSERT INTO "published_predictions" VALUES(253,'sarkhosh-bazant-yu',0.8408,1);
INSERT INTO "published_predictions" VALUES(254,'sarkhosh-bazant-yu',0.8401,1);
INSERT INTO "published_predictions" VALUES(255,'sarkhosh-bazant-yu',0.7793,1);
INSERT INTO "published_predictions" VALUES(256,'sarkhosh-bazant-yu',0.9528,1);
INSERT INTO "published_predictions" VALUES(257,'sarkhosh-bazant-yu',0.848,1);
INSERT INTO "published_predictions" VALUES(258,'sarkhosh-bazant-yu',0.9514,1);
INSERT INTO "published_predictions" VALUES(259,'sarkhosh-bazant-yu',1.0966,1);
INSERT INTO "published_predictions" VALUES(260,'sarkhosh-bazant-yu',0.9758,1);
INSERT INTO "published_predictions" VALUES(261,'sarkhosh-bazant-yu',0.8808,1);
INSERT INTO "published_predictions" VALUES(262,'sarkhosh-bazant-yu',0.8892,1);
INSERT INTO "published_predictions" VALUES(263,'sarkhosh-bazant-yu',0.7905,1);
INSERT INTO "published_predictions" VALUES(264,'sarkhosh-bazant-yu',0.8599,1);
INSERT INTO "published_predictions" VALUES(265,'sarkhosh-bazant-yu',0.9627,1);
INSERT INTO "published_predictions" VALUES(266,'sarkhosh-bazant-yu',0.8861,1);
INSERT INTO "published_predictions" VALUES(267,'sarkhosh-bazant-yu',0.8644,1);
INSERT INTO "published_predictions" VALUES(268,'sarkhosh-bazant-yu',0.9105,1);
INSERT INTO "published_predictions" VALUES(269,'sarkhosh-bazant-yu',0.8643,1);
INSERT INTO "published_predictions" VALUES(270,'sarkhosh-bazant-yu',0.8704,1);
INSERT INTO "published_predictions" VALUES(271,'sarkhosh-bazant-yu',0.822,1);
INSERT INTO "published_predictions" VALUES(272,'sarkhosh-bazant-yu',0.8066,1);
INSERT INTO "published_predictions" VALUES(273,'sarkhosh-bazant-yu',0.7729,1);
INSERT INTO "published_predictions" VALUES(274,'sarkhosh-bazant-yu',0.8358,1);
INSERT INTO "published_predictions" VALUES(275,'sarkhosh-bazant-yu',0.8866,1);
INSERT INTO "published_predictions" VALUES(276,'sarkhosh-bazant-yu',0.8244,1);
INSERT INTO "published_predictions" VALUES(277,'sarkhosh-bazant-yu',0.7526,1);
INSERT INTO "published_predictions" VALUES(278,'sarkhosh-bazant-yu',0.7618,1);
INSERT INTO "published_predictions" VALUES(279,'sarkhosh-bazant-yu',0.936,1);
INSERT INTO "published_predictions" VALUES(280,'sarkhosh-bazant-yu',0.8842,1);
INSERT INTO "published_predictions" VALUES(281,'sarkhosh-bazant-yu',0.8213,1);
INSERT INTO "published_predictions" VALUES(282,'sarkhosh-bazant-yu',0.795,1);
INSERT INTO "published_predictions" VALUES(283,'sarkhosh-bazant-yu',0.7946,1);
INSERT INTO "published_predictions" VALUES(284,'sarkhosh-bazant-yu',0.8584,1);
INSERT INTO "published_predictions" VALUES(285,'sarkhosh-bazant-yu',0.7945,1);
INSERT INTO "published_predictions" VALUES(286,'sarkhosh-bazant-yu',0.7422,1);
INSERT INTO "published_predictions" VALUES(287,'sarkhosh-bazant-yu',0.6247,1);
INSERT INTO "published_predictions" VALUES(288,'sarkhosh-bazant-yu',0.9541,1);
INSERT INTO "published_predictions" VALUES(289,'sarkhosh-bazant-yu',0.9611,1);
INSERT INTO "published_predictions" VALUES(290,'sarkhosh-bazant-yu',0.9956,1);
INSERT INTO "published_predictions" VALUES(291,'sarkhosh-bazant-yu',0.973,1);
INSERT INTO "published_predictions" VALUES(292,'sarkhosh-bazant-yu',0.8878,1);
INSERT INTO "published_predictions" VALUES(293,'sarkhosh-bazant-yu',0.8855,1);
INSERT INTO "published_predictions" VALUES(294,'sarkhosh-bazant-yu',0.9039,1);
INSERT INTO "published_predictions" VALUES(295,'sarkhosh-bazant-yu',0.931,1);
INSERT INTO "published_predictions" VALUES(296,'sarkhosh-bazant-yu',0.9159,1);
INSERT INTO "published_predictions" VALUES(297,'sarkhosh-bazant-yu',0.7189,1);
INSERT INTO "published_predictions" VALUES(298,'sarkhosh-bazant-yu',0.5853,1);
INSERT INTO "published_predictions" VALUES(299,'sarkhosh-bazant-yu',0.6744,1);
INSERT INTO "published_predictions" VALUES(300,'sarkhosh-bazant-yu',0.622,1);
INSERT INTO "published_predictions" VALUES(301,'sarkhosh-bazant-yu',0.79,1);
INSERT INTO "published_predictions" VALUES(302,'sarkhosh-bazant-yu',0.8036,1);
INSERT INTO "published_predictions" VALUES(303,'sarkhosh-bazant-yu',0.9402,1);
INSERT INTO "published_predictions" VALUES(304,'sarkhosh-bazant-yu',0.8876,1);
INSERT INTO "published_predictions" VALUES(305,'sarkhosh-bazant-yu',0.9227,1);
INSERT INTO "published_predictions" VALUES(306,'sarkhosh-bazant-yu',0.7801,1);
INSERT INTO "published_predictions" VALUES(307,'sarkhosh-bazant-yu',0.7778,1);
INSERT INTO "published_predictions" VALUES(308,'sarkhosh-bazant-yu',0.8647,1);
INSERT INTO "published_predictions" VALUES(309,'sarkhosh-bazant-yu',0.849,1);
INSERT INTO "published_predictions" VALUES(310,'sarkhosh-bazant-yu',0.8765,1);
INSERT INTO "published_predictions" VALUES(311,'sarkhosh-bazant-yu',0.9548,1);
INSERT INTO "published_predictions" VALUES(312,'sarkhosh-bazant-yu',0.8654,1);
INSERT INTO "published_predictions" VALUES(313,'sarkhosh-bazant-yu',0.7865,1);
INSERT INTO "published_predictions" VALUES(314,'sarkhosh-bazant-yu',0.763,1);
INSERT INTO "published_predictions" VALUES(315,'sarkhosh-bazant-yu',0.9458,1);
INSERT INTO "published_predictions" VALUES(316,'sarkhosh-bazant-yu',0.8685,1);
INSERT INTO "published_predictions" VALUES(317,'sarkhosh-bazant-yu',0.9602,1);
INSERT INTO "published_predictions" VALUES(318,'sarkhosh-bazant-yu',0.8582,1);
INSERT INTO "published_predictions" VALUES(319,'sarkhosh-bazant-yu',0.9259,1);
INSERT INTO "published_predictions" VALUES(320,'sarkhosh-bazant-yu',0.9012,1);
INSERT INTO "published_predictions" VALUES(321,'sarkhosh-bazant-yu',0.9183,1);
INSERT INTO "published_predictions" VALUES(322,'sarkhosh-bazant-yu',0.973,1);
INSERT INTO "published_predictions" VALUES(323,'sarkhosh-bazant-yu',0.9698,1);
INSERT INTO "published_predictions" VALUES(324,'sarkhosh-bazant-yu',0.9383,1);
INSERT INTO "published_predictions" VALUES(325,'sarkhosh-bazant-yu',0.9654,1);
INSERT INTO "published_predictions" VALUES(326,'sarkhosh-bazant-yu',0.9496,1);
INSERT INTO "published_predictions" VALUES(327,'sarkhosh-bazant-yu',0.9053,1);
INSERT INTO "published_predictions" VALUES(328,'sarkhosh-bazant-yu',0.8853,1);
INSERT INTO "published_predictions" VALUES(329,'sarkhosh-bazant-yu',0.9037,1);
INSERT INTO "published_predictions" VALUES(330,'sarkhosh-bazant-yu',0.9694,1);
INSERT INTO "published_predictions" VALUES(331,'sarkhosh-bazant-yu',0.9477,1);
INSERT INTO "published_predictions" VALUES(332,'sarkhosh-bazant-yu',0.9477,1);
INSERT INTO "published_predictions" VALUES(333,'sarkhosh-bazant-yu',0.9985,1);
INSERT INTO "published_predictions" VALUES(334,'sarkhosh-bazant-yu',0.9233,1);
INSERT INTO "published_predictions" VALUES(335,'sarkhosh-bazant-yu',0.9146,1);
INSERT INTO "published_predictions" VALUES(336,'sarkhosh-bazant-yu',0.9382,1);
INSERT INTO "published_predictions" VALUES(337,'sarkhosh-bazant-yu',0.8887,1);
INSERT INTO "published_predictions" VALUES(338,'sarkhosh-bazant-yu',0.8316,1);
INSERT INTO "published_predictions" VALUES(339,'sarkhosh-bazant-yu',0.8926,1);
INSERT INTO "published_predictions" VALUES(340,'sarkhosh-bazant-yu',0.7823,1);
INSERT INTO "published_predictions" VALUES(341,'sarkhosh-bazant-yu',0.8525,1);
INSERT INTO "published_predictions" VALUES(342,'sarkhosh-bazant-yu',0.836,1);
INSERT INTO "published_predictions" VALUES(343,'sarkhosh-bazant-yu',0.7812,1);
INSERT INTO "published_predictions" VALUES(344,'sarkhosh-bazant-yu',0.7925,1);
INSERT INTO "published_predictions" VALUES(345,'sarkhosh-bazant-yu',0.9058,1);
INSERT INTO "published_predictions" VALUES(346,'sarkhosh-bazant-yu',0.8271,1);
INSERT INTO "published_predictions" VALUES(347,'sarkhosh-bazant-yu',0.8645,1);
INSERT INTO "published_predictions" VALUES(348,'sarkhosh-bazant-yu',0.8956,1);
INSERT INTO "published_predictions" VALUES(349,'sarkhosh-bazant-yu',0.7744,1);
INSERT INTO "published_predictions" VALUES(350,'sarkhosh-bazant-yu',0.702,1);
INSERT INTO "published_predictions" VALUES(351,'sarkhosh-bazant-yu',0.745,1);
INSERT INTO "published_predictions" VALUES(352,'sarkhosh-bazant-yu',0.7775,1);
INSERT INTO "published_predictions" VALUES(353,'sarkhosh-bazant-yu',0.6617,1);
INSERT INTO "published_predictions" VALUES(354,'sarkhosh-bazant-yu',0.8076,1);
INSERT INTO "published_predictions" VALUES(355,'sarkhosh-bazant-yu',0.7949,1);
INSERT INTO "published_predictions" VALUES(356,'sarkhosh-bazant-yu',0.9307,1);
INSERT INTO "published_predictions" VALUES(357,'sarkhosh-bazant-yu',0.7768,1);
INSERT INTO "published_predictions" VALUES(358,'sarkhosh-bazant-yu',0.774,1);
INSERT INTO "published_predictions" VALUES(359,'sarkhosh-bazant-yu',0.8159,1);
INSERT INTO "published_predictions" VALUES(360,'sarkhosh-bazant-yu',0.7023,1);
INSERT INTO "published_predictions" VALUES(361,'sarkhosh-bazant-yu',0.8959,1);
INSERT INTO "published_predictions" VALUES(362,'sarkhosh-bazant-yu',1.1693,1);
INSERT INTO "published_predictions" VALUES(363,'sarkhosh-bazant-yu',1.004,1);
INSERT INTO "published_predictions" VALUES(364,'sarkhosh-bazant-yu',0.8756,1);
INSERT INTO "published_predictions" VALUES(365,'sarkhosh-bazant-yu',0.9958,1);
INSERT INTO "published_predictions" VALUES(366,'sarkhosh-bazant-yu',0.8511,1);
INSERT INTO "published_predictions" VALUES(367,'sarkhosh-bazant-yu',0.9795,1);
INSERT INTO "published_predictions" VALUES(368,'sarkhosh-bazant-yu',0.837,1);
INSERT INTO "published_predictions" VALUES(369,'sarkhosh-bazant-yu',0.9522,1);
INSERT INTO "published_predictions" VALUES(370,'sarkhosh-bazant-yu',0.8756,1);
INSERT INTO "published_predictions" VALUES(371,'sarkhosh-bazant-yu',0.8977,1);
INSERT INTO "published_predictions" VALUES(372,'sarkhosh-bazant-yu',1.0479,1);
INSERT INTO "published_predictions" VALUES(373,'sarkhosh-bazant-yu',1.0138,1);
INSERT INTO "published_predictions" VALUES(374,'sarkhosh-bazant-yu',0.9404,1);
INSERT INTO "published_predictions" VALUES(375,'sarkhosh-bazant-yu',0.8286,1);
INSERT INTO "published_predictions" VALUES(376,'sarkhosh-bazant-yu',0.7585,1);
INSERT INTO "published_predictions" VALUES(377,'sarkhosh-bazant-yu',0.8363,1);
INSERT INTO "published_predictions" VALUES(378,'sarkhosh-bazant-yu',0.8249,1);
INSERT INTO "published_predictions" VALUES(379,'sarkhosh-bazant-yu',0.8392,1);
INSERT INTO "published_predictions" VALUES(380,'sarkhosh-bazant-yu',0.8071,1);
INSERT INTO "published_predictions" VALUES(381,'sarkhosh-bazant-yu',0.7652,1);
INSERT INTO "published_predictions" VALUES(382,'sarkhosh-bazant-yu',0.8222,1);
INSERT INTO "published_predictions" VALUES(383,'sarkhosh-bazant-yu',0.7827,1);
INSERT INTO "published_predictions" VALUES(384,'sarkhosh-bazant-yu',1.0814,1);
INSERT INTO "published_predictions" VALUES(385,'sarkhosh-bazant-yu',0.8351,1);
INSERT INTO "published_predictions" VALUES(386,'sarkhosh-bazant-yu',0.8635,1);
INSERT INTO "published_predictions" VALUES(387,'sarkhosh-bazant-yu',0.7242,1);
INSERT INTO "published_predictions" VALUES(388,'sarkhosh-bazant-yu',0.6803,1);
INSERT INTO "published_predictions" VALUES(389,'sarkhosh-bazant-yu',0.8673,1);
INSERT INTO "published_predictions" VALUES(390,'sarkhosh-bazant-yu',0.8304,1);
INSERT INTO "published_predictions" VALUES(391,'sarkhosh-bazant-yu',0.762,1);
INSERT INTO "published_predictions" VALUES(392,'sarkhosh-bazant-yu',0.8558,1);
INSERT INTO "published_predictions" VALUES(393,'sarkhosh-bazant-yu',0.8317,1);
INSERT INTO "published_predictions" VALUES(1,'sarkhosh-ec2',1.1312,1);
INSERT INTO "published_predictions" VALUES(2,'sarkhosh-ec2',1.3455,1);
INSERT INTO "published_predictions" VALUES(3,'sarkhosh-ec2',1.345,1);
INSERT INTO "published_predictions" VALUES(4,'sarkhosh-ec2',1.1735,1);
INSERT INTO "published_predictions" VALUES(5,'sarkhosh-ec2',1.2267,1);
INSERT INTO "published_predictions" VALUES(6,'sarkhosh-ec2',2.0007,1);
INSERT INTO "published_predictions" VALUES(7,'sarkhosh-ec2',0.8989,1);
INSERT INTO "published_predictions" VALUES(8,'sarkhosh-ec2',1.2058,1);
INSERT INTO "published_predictions" VALUES(9,'sarkhosh-ec2',0.9994,1);
INSERT INTO "published_predictions" VALUES(10,'sarkhosh-ec2',1.047,1);
INSERT INTO "published_predictions" VALUES(11,'sarkhosh-ec2',1.788,1);
INSERT INTO "published_predictions" VALUES(12,'sarkhosh-ec2',0.9412,1);
INSERT INTO "published_predictions" VALUES(13,'sarkhosh-ec2',1.3074,1);
INSERT INTO "published_predictions" VALUES(14,'sarkhosh-ec2',1.1924,1);
INSERT INTO "published_predictions" VALUES(15,'sarkhosh-ec2',0.9176,1);
INSERT INTO "published_predictions" VALUES(16,'sarkhosh-ec2',0.8982,1);
INSERT INTO "published_predictions" VALUES(17,'sarkhosh-ec2',0.9155,1);
INSERT INTO "published_predictions" VALUES(18,'sarkhosh-ec2',0.9051,1);
INSERT INTO "published_predictions" VALUES(19,'sarkhosh-ec2',0.8321,1);
INSERT INTO "published_predictions" VALUES(20,'sarkhosh-ec2',0.7149,1);
INSERT INTO "published_predictions" VALUES(21,'sarkhosh-ec2',0.6207,1);
INSERT INTO "published_predictions" VALUES(22,'sarkhosh-ec2',1.0115,1);
INSERT INTO "published_predictions" VALUES(23,'sarkhosh-ec2',1.2752,1);
INSERT INTO "published_predictions" VALUES(24,'sarkhosh-ec2',1.3589,1);
INSERT INTO "published_predictions" VALUES(25,'sarkhosh-ec2',1.324,1);
INSERT INTO "published_predictions" VALUES(26,'sarkhosh-ec2',1.1176,1);
INSERT INTO "published_predictions" VALUES(27,'sarkhosh-ec2',1.1071,1);
INSERT INTO "published_predictions" VALUES(28,'sarkhosh-ec2',1.1679,1);
INSERT INTO "published_predictions" VALUES(29,'sarkhosh-ec2',0.7532,1);
INSERT INTO "published_predictions" VALUES(30,'sarkhosh-ec2',0.8095,1);
INSERT INTO "published_predictions" VALUES(31,'sarkhosh-ec2',1.2217,1);
INSERT INTO "published_predictions" VALUES(32,'sarkhosh-ec2',1.1735,1);
INSERT INTO "published_predictions" VALUES(33,'sarkhosh-ec2',1.2358,1);
INSERT INTO "published_predictions" VALUES(34,'sarkhosh-ec2',1.1682,1);
INSERT INTO "published_predictions" VALUES(35,'sarkhosh-ec2',1.1096,1);
INSERT INTO "published_predictions" VALUES(36,'sarkhosh-ec2',1.1835,1);
INSERT INTO "published_predictions" VALUES(37,'sarkhosh-ec2',1.2845,1);
INSERT INTO "published_predictions" VALUES(38,'sarkhosh-ec2',1.2587,1);
INSERT INTO "published_predictions" VALUES(39,'sarkhosh-ec2',1.2383,1);
INSERT INTO "published_predictions" VALUES(40,'sarkhosh-ec2',1.2075,1);
INSERT INTO "published_predictions" VALUES(41,'sarkhosh-ec2',1.1853,1);
INSERT INTO "published_predictions" VALUES(42,'sarkhosh-ec2',1.3075,1);
INSERT INTO "published_predictions" VALUES(43,'sarkhosh-ec2',1.1472,1);
INSERT INTO "published_predictions" VALUES(44,'sarkhosh-ec2',1.2074,1);
INSERT INTO "published_predictions" VALUES(45,'sarkhosh-ec2',1.1015,1);
INSERT INTO "published_predictions" VALUES(46,'sarkhosh-ec2',1.3018,1);
INSERT INTO "published_predictions" VALUES(47,'sarkhosh-ec2',1.4316,1);
INSERT INTO "published_predictions" VALUES(48,'sarkhosh-ec2',1.3001,1);
INSERT INTO "published_predictions" VALUES(49,'sarkhosh-ec2',1.3262,1);
INSERT INTO "published_predictions" VALUES(50,'sarkhosh-ec2',1.2687,1);
INSERT INTO "published_predictions" VALUES(51,'sarkhosh-ec2',1.1354,1);
INSERT INTO "published_predictions" VALUES(52,'sarkhosh-ec2',1.1004,1);
INSERT INTO "published_predictions" VALUES(53,'sarkhosh-ec2',0.9834,1);
INSERT INTO "published_predictions" VALUES(54,'sarkhosh-ec2',1.0026,1);
INSERT INTO "published_predictions" VALUES(55,'sarkhosh-ec2',0.9104,1);
INSERT INTO "published_predictions" VALUES(56,'sarkhosh-ec2',1.3074,1);
INSERT INTO "published_predictions" VALUES(57,'sarkhosh-ec2',1.2967,1);
INSERT INTO "published_predictions" VALUES(58,'sarkhosh-ec2',1.0394,1);
INSERT INTO "published_predictions" VALUES(59,'sarkhosh-ec2',1.0549,1);
INSERT INTO "published_predictions" VALUES(60,'sarkhosh-ec2',0.936,1);
INSERT INTO "published_predictions" VALUES(61,'sarkhosh-ec2',1.0198,1);
INSERT INTO "published_predictions" VALUES(62,'sarkhosh-ec2',1.26,1);
INSERT INTO "published_predictions" VALUES(63,'sarkhosh-ec2',1.2751,1);
INSERT INTO "published_predictions" VALUES(64,'sarkhosh-ec2',1.2139,1);
INSERT INTO "published_predictions" VALUES(65,'sarkhosh-ec2',1.3112,1);
INSERT INTO "published_predictions" VALUES(66,'sarkhosh-ec2',1.3428,1);
INSERT INTO "published_predictions" VALUES(67,'sarkhosh-ec2',1.3027,1);
INSERT INTO "published_predictions" VALUES(68,'sarkhosh-ec2',1.3271,1);
INSERT INTO "published_predictions" VALUES(69,'sarkhosh-ec2',1.1622,1);
INSERT INTO "published_predictions" VALUES(70,'sarkhosh-ec2',1.0342,1);
INSERT INTO "published_predictions" VALUES(71,'sarkhosh-ec2',1.1736,1);
INSERT INTO "published_predictions" VALUES(72,'sarkhosh-ec2',1.1736,1);
INSERT INTO "published_predictions" VALUES(73,'sarkhosh-ec2',1.3574,1);
INSERT INTO "published_predictions" VALUES(74,'sarkhosh-ec2',1.3817,1);
INSERT INTO "published_predictions" VALUES(75,'sarkhosh-ec2',1.0566,1);
INSERT INTO "published_predictions" VALUES(76,'sarkhosh-ec2',0.6409,1);
INSERT INTO "published_predictions" VALUES(77,'sarkhosh-ec2',0.9336,1);
INSERT INTO "published_predictions" VALUES(78,'sarkhosh-ec2',1.0201,1);
INSERT INTO "published_predictions" VALUES(79,'sarkhosh-ec2',1.1686,1);
INSERT INTO "published_predictions" VALUES(80,'sarkhosh-ec2',0.7293,1);
INSERT INTO "published_predictions" VALUES(81,'sarkhosh-ec2',1.0739,1);
INSERT INTO "published_predictions" VALUES(82,'sarkhosh-ec2',1.1528,1);
INSERT INTO "published_predictions" VALUES(83,'sarkhosh-ec2',1.1385,1);
INSERT INTO "published_predictions" VALUES(84,'sarkhosh-ec2',0.97,1);
INSERT INTO "published_predictions" VALUES(85,'sarkhosh-ec2',1.0521,1);
INSERT INTO "published_predictions" VALUES(86,'sarkhosh-ec2',0.9567,1);
INSERT INTO "published_predictions" VALUES(87,'sarkhosh-ec2',0.9454,1);
INSERT INTO "published_predictions" VALUES(88,'sarkhosh-ec2',0.9876,1);
INSERT INTO "published_predictions" VALUES(89,'sarkhosh-ec2',0.9615,1);
INSERT INTO "published_predictions" VALUES(90,'sarkhosh-ec2',0.8667,1);
INSERT INTO "published_predictions" VALUES(91,'sarkhosh-ec2',0.9049,1);
INSERT INTO "published_predictions" VALUES(92,'sarkhosh-ec2',0.8847,1);
INSERT INTO "published_predictions" VALUES(93,'sarkhosh-ec2',0.8217,1);
INSERT INTO "published_predictions" VALUES(94,'sarkhosh-ec2',1.1294,1);
INSERT INTO "published_predictions" VALUES(95,'sarkhosh-ec2',0.9387,1);
INSERT INTO "published_predictions" VALUES(96,'sarkhosh-ec2',1.0447,1);
INSERT INTO "published_predictions" VALUES(97,'sarkhosh-ec2',1.1585,1);
INSERT INTO "published_predictions" VALUES(98,'sarkhosh-ec2',1.2315,1);
INSERT INTO "published_predictions" VALUES(99,'sarkhosh-ec2',1.235,1);
INSERT INTO "published_predictions" VALUES(100,'sarkhosh-ec2',1.1347,1);
INSERT INTO "published_predictions" VALUES(101,'sarkhosh-ec2',1.0547,1);
INSERT INTO "published_predictions" VALUES(102,'sarkhosh-ec2',0.9105,1);
INSERT INTO "published_predictions" VALUES(103,'sarkhosh-ec2',0.8259,1);
INSERT INTO "published_predictions" VALUES(104,'sarkhosh-ec2',0.8879,1);
INSERT INTO "published_predictions" VALUES(105,'sarkhosh-ec2',1.1865,1);
INSERT INTO "published_predictions" VALUES(106,'sarkhosh-ec2',1.1745,1);
INSERT INTO "published_predictions" VALUES(107,'sarkhosh-ec2',0.9429,1);
INSERT INTO "published_predictions" VALUES(108,'sarkhosh-ec2',0.9249,1);
INSERT INTO "published_predictions" VALUES(109,'sarkhosh-ec2',1.1079,1);
INSERT INTO "published_predictions" VALUES(110,'sarkhosh-ec2',0.9275,1);
INSERT INTO "published_predictions" VALUES(111,'sarkhosh-ec2',1.04,1);
INSERT INTO "published_predictions" VALUES(112,'sarkhosh-ec2',1.39,1);
INSERT INTO "published_predictions" VALUES(113,'sarkhosh-ec2',1.3215,1);
INSERT INTO "published_predictions" VALUES(114,'sarkhosh-ec2',1.2384,1);
INSERT INTO "published_predictions" VALUES(115,'sarkhosh-ec2',1.35,1);
INSERT INTO "published_predictions" VALUES(116,'sarkhosh-ec2',1.4352,1);
INSERT INTO "published_predictions" VALUES(117,'sarkhosh-ec2',1.3534,1);
INSERT INTO "published_predictions" VALUES(118,'sarkhosh-ec2',1.313,1);
INSERT INTO "published_predictions" VALUES(119,'sarkhosh-ec2',1.4044,1);
INSERT INTO "published_predictions" VALUES(120,'sarkhosh-ec2',1.2453,1);
INSERT INTO "published_predictions" VALUES(121,'sarkhosh-ec2',1.3468,1);
INSERT INTO "published_predictions" VALUES(122,'sarkhosh-ec2',1.4186,1);
INSERT INTO "published_predictions" VALUES(123,'sarkhosh-ec2',1.3858,1);
INSERT INTO "published_predictions" VALUES(124,'sarkhosh-ec2',1.4753,1);
INSERT INTO "published_predictions" VALUES(125,'sarkhosh-ec2',1.4182,1);
INSERT INTO "published_predictions" VALUES(126,'sarkhosh-ec2',1.4628,1);
INSERT INTO "published_predictions" VALUES(127,'sarkhosh-ec2',1.4828,1);
INSERT INTO "published_predictions" VALUES(128,'sarkhosh-ec2',1.3102,1);
INSERT INTO "published_predictions" VALUES(129,'sarkhosh-ec2',1.2762,1);
INSERT INTO "published_predictions" VALUES(130,'sarkhosh-ec2',1.3031,1);
INSERT INTO "published_predictions" VALUES(131,'sarkhosh-ec2',1.4146,1);
INSERT INTO "published_predictions" VALUES(132,'sarkhosh-ec2',1.2736,1);
INSERT INTO "published_predictions" VALUES(133,'sarkhosh-ec2',1.0653,1);
INSERT INTO "published_predictions" VALUES(134,'sarkhosh-ec2',1.0131,1);
INSERT INTO "published_predictions" VALUES(135,'sarkhosh-ec2',0.9221,1);
INSERT INTO "published_predictions" VALUES(136,'sarkhosh-ec2',1.1499,1);
INSERT INTO "published_predictions" VALUES(137,'sarkhosh-ec2',1.169,1);
INSERT INTO "published_predictions" VALUES(138,'sarkhosh-ec2',1.1095,1);
INSERT INTO "published_predictions" VALUES(139,'sarkhosh-ec2',1.1803,1);
INSERT INTO "published_predictions" VALUES(140,'sarkhosh-ec2',0.9928,1);
INSERT INTO "published_predictions" VALUES(141,'sarkhosh-ec2',1.2385,1);
INSERT INTO "published_predictions" VALUES(142,'sarkhosh-ec2',1.081,1);
INSERT INTO "published_predictions" VALUES(143,'sarkhosh-ec2',1.4283,1);
INSERT INTO "published_predictions" VALUES(144,'sarkhosh-ec2',1.1146,1);
INSERT INTO "published_predictions" VALUES(145,'sarkhosh-ec2',1.2153,1);
INSERT INTO "published_predictions" VALUES(146,'sarkhosh-ec2',1.4967,1);
INSERT INTO "published_predictions" VALUES(147,'sarkhosh-ec2',1.5263,1);
INSERT INTO "published_predictions" VALUES(148,'sarkhosh-ec2',1.0754,1);
INSERT INTO "published_predictions" VALUES(149,'sarkhosh-ec2',1.2787,1);
INSERT INTO "published_predictions" VALUES(150,'sarkhosh-ec2',1.16,1);
INSERT INTO "published_predictions" VALUES(151,'sarkhosh-ec2',1.2552,1);
INSERT INTO "published_predictions" VALUES(152,'sarkhosh-ec2',1.2561,1);
INSERT INTO "published_predictions" VALUES(153,'sarkhosh-ec2',1.2861,1);
INSERT INTO "published_predictions" VALUES(154,'sarkhosh-ec2',1.1282,1);
INSERT INTO "published_predictions" VALUES(155,'sarkhosh-ec2',1.0152,1);
INSERT INTO "published_predictions" VALUES(156,'sarkhosh-ec2',1.226,1);
INSERT INTO "published_predictions" VALUES(157,'sarkhosh-ec2',1.1107,1);
INSERT INTO "published_predictions" VALUES(158,'sarkhosh-ec2',1.1805,1);
INSERT INTO "published_predictions" VALUES(159,'sarkhosh-ec2',1.0,1);
INSERT INTO "published_predictions" VALUES(160,'sarkhosh-ec2',1.0669,1);
INSERT INTO "published_predictions" VALUES(161,'sarkhosh-ec2',1.0176,1);
INSERT INTO "published_predictions" VALUES(162,'sarkhosh-ec2',1.1708,1);
INSERT INTO "published_predictions" VALUES(163,'sarkhosh-ec2',1.0247,1);
INSERT INTO "published_predictions" VALUES(164,'sarkhosh-ec2',1.138,1);
INSERT INTO "published_predictions" VALUES(165,'sarkhosh-ec2',1.0932,1);
INSERT INTO "published_predictions" VALUES(166,'sarkhosh-ec2',1.1515,1);
INSERT INTO "published_predictions" VALUES(167,'sarkhosh-ec2',1.0392,1);
INSERT INTO "published_predictions" VALUES(168,'sarkhosh-ec2',0.9712,1);
INSERT INTO "published_predictions" VALUES(169,'sarkhosh-ec2',1.0973,1);
INSERT INTO "published_predictions" VALUES(170,'sarkhosh-ec2',0.9155,1);
INSERT INTO "published_predictions" VALUES(171,'sarkhosh-ec2',1.0464,1);
INSERT INTO "published_predictions" VALUES(172,'sarkhosh-ec2',1.4055,1);
INSERT INTO "published_predictions" VALUES(173,'sarkhosh-ec2',1.03,1);
INSERT INTO "published_predictions" VALUES(174,'sarkhosh-ec2',1.0733,1);
INSERT INTO "published_predictions" VALUES(175,'sarkhosh-ec2',1.0095,1);
INSERT INTO "published_predictions" VALUES(176,'sarkhosh-ec2',1.4482,1);
INSERT INTO "published_predictions" VALUES(177,'sarkhosh-ec2',1.1601,1);
INSERT INTO "published_predictions" VALUES(178,'sarkhosh-ec2',1.0138,1);
INSERT INTO "published_predictions" VALUES(179,'sarkhosh-ec2',1.1808,1);
INSERT INTO "published_predictions" VALUES(180,'sarkhosh-ec2',1.1042,1);
INSERT INTO "published_predictions" VALUES(181,'sarkhosh-ec2',1.0617,1);
INSERT INTO "published_predictions" VALUES(182,'sarkhosh-ec2',0.984,1);
INSERT INTO "published_predictions" VALUES(183,'sarkhosh-ec2',0.9371,1);
INSERT INTO "published_predictions" VALUES(184,'sarkhosh-ec2',1.003,1);
INSERT INTO "published_predictions" VALUES(185,'sarkhosh-ec2',0.9682,1);
INSERT INTO "published_predictions" VALUES(186,'sarkhosh-ec2',1.2271,1);
INSERT INTO "published_predictions" VALUES(187,'sarkhosh-ec2',1.104,1);
INSERT INTO "published_predictions" VALUES(188,'sarkhosh-ec2',1.3509,1);
INSERT INTO "published_predictions" VALUES(189,'sarkhosh-ec2',1.1327,1);
INSERT INTO "published_predictions" VALUES(190,'sarkhosh-ec2',1.1472,1);
INSERT INTO "published_predictions" VALUES(191,'sarkhosh-ec2',1.1426,1);
INSERT INTO "published_predictions" VALUES(192,'sarkhosh-ec2',1.1067,1);
INSERT INTO "published_predictions" VALUES(193,'sarkhosh-ec2',1.0389,1);
INSERT INTO "published_predictions" VALUES(194,'sarkhosh-ec2',1.0449,1);
INSERT INTO "published_predictions" VALUES(195,'sarkhosh-ec2',1.105,1);
INSERT INTO "published_predictions" VALUES(196,'sarkhosh-ec2',1.1739,1);
INSERT INTO "published_predictions" VALUES(197,'sarkhosh-ec2',1.0714,1);
INSERT INTO "published_predictions" VALUES(198,'sarkhosh-ec2',1.0277,1);
INSERT INTO "published_predictions" VALUES(199,'sarkhosh-ec2',0.9585,1);
INSERT INTO "published_predictions" VALUES(200,'sarkhosh-ec2',0.9876,1);
INSERT INTO "published_predictions" VALUES(201,'sarkhosh-ec2',1.1834,1);
INSERT INTO "published_predictions" VALUES(202,'sarkhosh-ec2',1.1243,1);
INSERT INTO "published_predictions" VALUES(203,'sarkhosh-ec2',0.9593,1);
INSERT INTO "published_predictions" VALUES(204,'sarkhosh-ec2',1.1627,1);
INSERT INTO "published_predictions" VALUES(205,'sarkhosh-ec2',1.1631,1);
INSERT INTO "published_predictions" VALUES(206,'sarkhosh-ec2',1.1434,1);
INSERT INTO "published_predictions" VALUES(207,'sarkhosh-ec2',1.3608,1);
INSERT INTO "published_predictions" VALUES(208,'sarkhosh-ec2',1.1296,1);
INSERT INTO "published_predictions" VALUES(209,'sarkhosh-ec2',1.1203,1);
INSERT INTO "published_predictions" VALUES(210,'sarkhosh-ec2',1.1004,1);
INSERT INTO "published_predictions" VALUES(211,'sarkhosh-ec2',1.0531,1);
INSERT INTO "published_predictions" VALUES(212,'sarkhosh-ec2',1.0296,1);
INSERT INTO "published_predictions" VALUES(213,'sarkhosh-ec2',0.8744,1);
INSERT INTO "published_predictions" VALUES(214,'sarkhosh-ec2',0.799,1);
INSERT INTO "published_predictions" VALUES(215,'sarkhosh-ec2',1.1696,1);
INSERT INTO "published_predictions" VALUES(216,'sarkhosh-ec2',1.1776,1);
INSERT INTO "published_predictions" VALUES(217,'sarkhosh-ec2',1.1535,1);
INSERT INTO "published_predictions" VALUES(218,'sarkhosh-ec2',1.0876,1);
INSERT INTO "published_predictions" VALUES(219,'sarkhosh-ec2',1.0331,1);
INSERT INTO "published_predictions" VALUES(220,'sarkhosh-ec2',1.0025,1);
INSERT INTO "published_predictions" VALUES(221,'sarkhosh-ec2',0.9917,1);
INSERT INTO "published_predictions" VALUES(222,'sarkhosh-ec2',0.9924,1);
INSERT INTO "published_predictions" VALUES(223,'sarkhosh-ec2',0.9865,1);
INSERT INTO "published_predictions" VALUES(224,'sarkhosh-ec2',0.998,1);
INSERT INTO "published_predictions" VALUES(225,'sarkhosh-ec2',1.0152,1);
INSERT INTO "published_predictions" VALUES(226,'sarkhosh-ec2',0.9247,1);
INSERT INTO "published_predictions" VALUES(227,'sarkhosh-ec2',0.8306,1);
INSERT INTO "published_predictions" VALUES(228,'sarkhosh-ec2',0.9235,1);
INSERT INTO "published_predictions" VALUES(229,'sarkhosh-ec2',0.9696,1);
INSERT INTO "published_predictions" VALUES(230,'sarkhosh-ec2',1.1067,1);
INSERT INTO "published_predictions" VALUES(231,'sarkhosh-ec2',1.0128,1);
INSERT INTO "published_predictions" VALUES(232,'sarkhosh-ec2',0.8755,1);
INSERT INTO "published_predictions" VALUES(233,'sarkhosh-ec2',0.8755,1);
INSERT INTO "published_predictions" VALUES(234,'sarkhosh-ec2',0.915,1);
INSERT INTO "published_predictions" VALUES(235,'sarkhosh-ec2',0.9221,1);
INSERT INTO "published_predictions" VALUES(236,'sarkhosh-ec2',1.0278,1);
INSERT INTO "published_predictions" VALUES(237,'sarkhosh-ec2',1.013,1);
INSERT INTO "published_predictions" VALUES(238,'sarkhosh-ec2',0.8583,1);
INSERT INTO "published_predictions" VALUES(239,'sarkhosh-ec2',0.8966,1);
INSERT INTO "published_predictions" VALUES(240,'sarkhosh-ec2',1.3339,1);
INSERT INTO "published_predictions" VALUES(241,'sarkhosh-ec2',1.4224,1);
INSERT INTO "published_predictions" VALUES(242,'sarkhosh-ec2',0.9823,1);
INSERT INTO "published_predictions" VALUES(243,'sarkhosh-ec2',1.2462,1);
INSERT INTO "published_predictions" VALUES(244,'sarkhosh-ec2',0.9815,1);
INSERT INTO "published_predictions" VALUES(245,'sarkhosh-ec2',1.1054,1);
INSERT INTO "published_predictions" VALUES(246,'sarkhosh-ec2',0.9905,1);
INSERT INTO "published_predictions" VALUES(247,'sarkhosh-ec2',1.0911,1);
INSERT INTO "published_predictions" VALUES(248,'sarkhosh-ec2',1.0058,1);
INSERT INTO "published_predictions" VALUES(249,'sarkhosh-ec2',1.0156,1);
INSERT INTO "published_predictions" VALUES(250,'sarkhosh-ec2',1.2373,1);
INSERT INTO "published_predictions" VALUES(251,'sarkhosh-ec2',1.0999,1);
INSERT INTO "published_predictions" VALUES(252,'sarkhosh-ec2',1.1873,1);
INSERT INTO "published_predictions" VALUES(253,'sarkhosh-ec2',1.1722,1);
INSERT INTO "published_predictions" VALUES(254,'sarkhosh-ec2',1.1713,1);
INSERT INTO "published_predictions" VALUES(255,'sarkhosh-ec2',1.0865,1);
INSERT INTO "published_predictions" VALUES(256,'sarkhosh-ec2',1.3447,1);
INSERT INTO "published_predictions" VALUES(257,'sarkhosh-ec2',1.1239,1);
INSERT INTO "published_predictions" VALUES(258,'sarkhosh-ec2',1.1896,1);
INSERT INTO "published_predictions" VALUES(259,'sarkhosh-ec2',1.4741,1);
INSERT INTO "published_predictions" VALUES(260,'sarkhosh-ec2',1.3373,1);
INSERT INTO "published_predictions" VALUES(261,'sarkhosh-ec2',1.3485,1);
INSERT INTO "published_predictions" VALUES(262,'sarkhosh-ec2',1.2777,1);
INSERT INTO "published_predictions" VALUES(263,'sarkhosh-ec2',1.0743,1);
INSERT INTO "published_predictions" VALUES(264,'sarkhosh-ec2',1.1719,1);
INSERT INTO "published_predictions" VALUES(265,'sarkhosh-ec2',1.3034,1);
INSERT INTO "published_predictions" VALUES(266,'sarkhosh-ec2',1.1895,1);
INSERT INTO "published_predictions" VALUES(267,'sarkhosh-ec2',1.2376,1);
INSERT INTO "published_predictions" VALUES(268,'sarkhosh-ec2',1.3006,1);
INSERT INTO "published_predictions" VALUES(269,'sarkhosh-ec2',1.1717,1);
INSERT INTO "published_predictions" VALUES(270,'sarkhosh-ec2',1.1932,1);
INSERT INTO "published_predictions" VALUES(271,'sarkhosh-ec2',1.1209,1);
INSERT INTO "published_predictions" VALUES(272,'sarkhosh-ec2',1.1,1);
INSERT INTO "published_predictions" VALUES(273,'sarkhosh-ec2',1.0423,1);
INSERT INTO "published_predictions" VALUES(274,'sarkhosh-ec2',1.1474,1);
INSERT INTO "published_predictions" VALUES(275,'sarkhosh-ec2',1.201,1);
INSERT INTO "published_predictions" VALUES(276,'sarkhosh-ec2',1.116,1);
INSERT INTO "published_predictions" VALUES(277,'sarkhosh-ec2',1.0335,1);
INSERT INTO "published_predictions" VALUES(278,'sarkhosh-ec2',1.0324,1);
INSERT INTO "published_predictions" VALUES(279,'sarkhosh-ec2',1.2502,1);
INSERT INTO "published_predictions" VALUES(280,'sarkhosh-ec2',1.1244,1);
INSERT INTO "published_predictions" VALUES(281,'sarkhosh-ec2',1.0744,1);
INSERT INTO "published_predictions" VALUES(282,'sarkhosh-ec2',1.0793,1);
INSERT INTO "published_predictions" VALUES(283,'sarkhosh-ec2',1.0041,1);
INSERT INTO "published_predictions" VALUES(284,'sarkhosh-ec2',1.0616,1);
INSERT INTO "published_predictions" VALUES(285,'sarkhosh-ec2',0.9933,1);
INSERT INTO "published_predictions" VALUES(286,'sarkhosh-ec2',0.886,1);
INSERT INTO "published_predictions" VALUES(287,'sarkhosh-ec2',0.754,1);
INSERT INTO "published_predictions" VALUES(288,'sarkhosh-ec2',1.1879,1);
INSERT INTO "published_predictions" VALUES(289,'sarkhosh-ec2',1.2664,1);
INSERT INTO "published_predictions" VALUES(290,'sarkhosh-ec2',1.2363,1);
INSERT INTO "published_predictions" VALUES(291,'sarkhosh-ec2',1.2049,1);
INSERT INTO "published_predictions" VALUES(292,'sarkhosh-ec2',1.0729,1);
INSERT INTO "published_predictions" VALUES(293,'sarkhosh-ec2',1.0703,1);
INSERT INTO "published_predictions" VALUES(294,'sarkhosh-ec2',1.0867,1);
INSERT INTO "published_predictions" VALUES(295,'sarkhosh-ec2',1.1092,1);
INSERT INTO "published_predictions" VALUES(296,'sarkhosh-ec2',1.0928,1);
INSERT INTO "published_predictions" VALUES(297,'sarkhosh-ec2',0.9806,1);
INSERT INTO "published_predictions" VALUES(298,'sarkhosh-ec2',0.8116,1);
INSERT INTO "published_predictions" VALUES(299,'sarkhosh-ec2',0.978,1);
INSERT INTO "published_predictions" VALUES(300,'sarkhosh-ec2',0.9171,1);
INSERT INTO "published_predictions" VALUES(301,'sarkhosh-ec2',1.1261,1);
INSERT INTO "published_predictions" VALUES(302,'sarkhosh-ec2',1.148,1);
INSERT INTO "published_predictions" VALUES(303,'sarkhosh-ec2',1.3376,1);
INSERT INTO "published_predictions" VALUES(304,'sarkhosh-ec2',1.2586,1);
INSERT INTO "published_predictions" VALUES(305,'sarkhosh-ec2',1.3386,1);
INSERT INTO "published_predictions" VALUES(306,'sarkhosh-ec2',1.0686,1);
INSERT INTO "published_predictions" VALUES(307,'sarkhosh-ec2',1.0351,1);
INSERT INTO "published_predictions" VALUES(308,'sarkhosh-ec2',1.0571,1);
INSERT INTO "published_predictions" VALUES(309,'sarkhosh-ec2',1.0147,1);
INSERT INTO "published_predictions" VALUES(310,'sarkhosh-ec2',1.0868,1);
INSERT INTO "published_predictions" VALUES(311,'sarkhosh-ec2',1.4188,1);
INSERT INTO "published_predictions" VALUES(312,'sarkhosh-ec2',1.1607,1);
INSERT INTO "published_predictions" VALUES(313,'sarkhosh-ec2',1.0142,1);
INSERT INTO "published_predictions" VALUES(314,'sarkhosh-ec2',0.9892,1);
INSERT INTO "published_predictions" VALUES(315,'sarkhosh-ec2',1.316,1);
INSERT INTO "published_predictions" VALUES(316,'sarkhosh-ec2',1.2084,1);
INSERT INTO "published_predictions" VALUES(317,'sarkhosh-ec2',1.3359,1);
INSERT INTO "published_predictions" VALUES(318,'sarkhosh-ec2',1.194,1);
INSERT INTO "published_predictions" VALUES(319,'sarkhosh-ec2',1.2882,1);
INSERT INTO "published_predictions" VALUES(320,'sarkhosh-ec2',1.2539,1);
INSERT INTO "published_predictions" VALUES(321,'sarkhosh-ec2',1.2875,1);
INSERT INTO "published_predictions" VALUES(322,'sarkhosh-ec2',1.3643,1);
INSERT INTO "published_predictions" VALUES(323,'sarkhosh-ec2',1.3597,1);
INSERT INTO "published_predictions" VALUES(324,'sarkhosh-ec2',1.2787,1);
INSERT INTO "published_predictions" VALUES(325,'sarkhosh-ec2',1.3156,1);
INSERT INTO "published_predictions" VALUES(326,'sarkhosh-ec2',1.2941,1);
INSERT INTO "published_predictions" VALUES(327,'sarkhosh-ec2',1.2336,1);
INSERT INTO "published_predictions" VALUES(328,'sarkhosh-ec2',1.2138,1);
INSERT INTO "published_predictions" VALUES(329,'sarkhosh-ec2',1.239,1);
INSERT INTO "published_predictions" VALUES(330,'sarkhosh-ec2',1.3291,1);
INSERT INTO "published_predictions" VALUES(331,'sarkhosh-ec2',1.3034,1);
INSERT INTO "published_predictions" VALUES(332,'sarkhosh-ec2',1.3034,1);
INSERT INTO "published_predictions" VALUES(333,'sarkhosh-ec2',1.3732,1);
INSERT INTO "published_predictions" VALUES(334,'sarkhosh-ec2',1.2674,1);
INSERT INTO "published_predictions" VALUES(335,'sarkhosh-ec2',1.1495,1);
INSERT INTO "published_predictions" VALUES(336,'sarkhosh-ec2',1.1791,1);
INSERT INTO "published_predictions" VALUES(337,'sarkhosh-ec2',1.117,1);
INSERT INTO "published_predictions" VALUES(338,'sarkhosh-ec2',1.0452,1);
INSERT INTO "published_predictions" VALUES(339,'sarkhosh-ec2',1.1224,1);
INSERT INTO "published_predictions" VALUES(340,'sarkhosh-ec2',0.9837,1);
INSERT INTO "published_predictions" VALUES(341,'sarkhosh-ec2',1.072,1);
INSERT INTO "published_predictions" VALUES(342,'sarkhosh-ec2',1.0512,1);
INSERT INTO "published_predictions" VALUES(343,'sarkhosh-ec2',1.0241,1);
INSERT INTO "published_predictions" VALUES(344,'sarkhosh-ec2',0.9964,1);
INSERT INTO "published_predictions" VALUES(345,'sarkhosh-ec2',1.1241,1);
INSERT INTO "published_predictions" VALUES(346,'sarkhosh-ec2',0.9883,1);
INSERT INTO "published_predictions" VALUES(347,'sarkhosh-ec2',1.0637,1);
INSERT INTO "published_predictions" VALUES(348,'sarkhosh-ec2',1.0606,1);
INSERT INTO "published_predictions" VALUES(349,'sarkhosh-ec2',0.9218,1);
INSERT INTO "published_predictions" VALUES(350,'sarkhosh-ec2',0.8069,1);
INSERT INTO "published_predictions" VALUES(351,'sarkhosh-ec2',1.1117,1);
INSERT INTO "published_predictions" VALUES(352,'sarkhosh-ec2',1.1603,1);
INSERT INTO "published_predictions" VALUES(353,'sarkhosh-ec2',0.9317,1);
INSERT INTO "published_predictions" VALUES(354,'sarkhosh-ec2',1.2114,1);
INSERT INTO "published_predictions" VALUES(355,'sarkhosh-ec2',1.1953,1);
INSERT INTO "published_predictions" VALUES(356,'sarkhosh-ec2',1.4276,1);
INSERT INTO "published_predictions" VALUES(357,'sarkhosh-ec2',1.1916,1);
INSERT INTO "published_predictions" VALUES(358,'sarkhosh-ec2',1.1512,1);
INSERT INTO "published_predictions" VALUES(359,'sarkhosh-ec2',1.2135,1);
INSERT INTO "published_predictions" VALUES(360,'sarkhosh-ec2',1.007,1);
INSERT INTO "published_predictions" VALUES(361,'sarkhosh-ec2',1.2234,1);
INSERT INTO "published_predictions" VALUES(362,'sarkhosh-ec2',1.6644,1);
INSERT INTO "published_predictions" VALUES(363,'sarkhosh-ec2',1.3651,1);
INSERT INTO "published_predictions" VALUES(364,'sarkhosh-ec2',1.2818,1);
INSERT INTO "published_predictions" VALUES(365,'sarkhosh-ec2',1.4066,1);
INSERT INTO "published_predictions" VALUES(366,'sarkhosh-ec2',1.2204,1);
INSERT INTO "published_predictions" VALUES(367,'sarkhosh-ec2',1.3375,1);
INSERT INTO "published_predictions" VALUES(368,'sarkhosh-ec2',1.1914,1);
INSERT INTO "published_predictions" VALUES(369,'sarkhosh-ec2',1.2947,1);
INSERT INTO "published_predictions" VALUES(370,'sarkhosh-ec2',1.2818,1);
INSERT INTO "published_predictions" VALUES(371,'sarkhosh-ec2',1.2679,1);
INSERT INTO "published_predictions" VALUES(372,'sarkhosh-ec2',1.2128,1);
INSERT INTO "published_predictions" VALUES(373,'sarkhosh-ec2',1.2046,1);
INSERT INTO "published_predictions" VALUES(374,'sarkhosh-ec2',1.2768,1);
INSERT INTO "published_predictions" VALUES(375,'sarkhosh-ec2',1.1411,1);
INSERT INTO "published_predictions" VALUES(376,'sarkhosh-ec2',1.0246,1);
INSERT INTO "published_predictions" VALUES(377,'sarkhosh-ec2',1.2377,1);
INSERT INTO "published_predictions" VALUES(378,'sarkhosh-ec2',1.1736,1);
INSERT INTO "published_predictions" VALUES(379,'sarkhosh-ec2',1.0762,1);
INSERT INTO "published_predictions" VALUES(380,'sarkhosh-ec2',1.0944,1);
INSERT INTO "published_predictions" VALUES(381,'sarkhosh-ec2',0.9814,1);
INSERT INTO "published_predictions" VALUES(382,'sarkhosh-ec2',1.143,1);
INSERT INTO "published_predictions" VALUES(383,'sarkhosh-ec2',1.025,1);
INSERT INTO "published_predictions" VALUES(384,'sarkhosh-ec2',1.4554,1);
INSERT INTO "published_predictions" VALUES(385,'sarkhosh-ec2',1.2232,1);
INSERT INTO "published_predictions" VALUES(386,'sarkhosh-ec2',1.1172,1);
INSERT INTO "published_predictions" VALUES(387,'sarkhosh-ec2',0.9941,1);
INSERT INTO "published_predictions" VALUES(388,'sarkhosh-ec2',0.8973,1);
INSERT INTO "published_predictions" VALUES(389,'sarkhosh-ec2',1.257,1);
INSERT INTO "published_predictions" VALUES(390,'sarkhosh-ec2',1.1569,1);
INSERT INTO "published_predictions" VALUES(391,'sarkhosh-ec2',0.9914,1);
INSERT INTO "published_predictions" VALUES(392,'sarkhosh-ec2',1.0466,1);
INSERT INTO "published_predictions" VALUES(393,'sarkhosh-ec2',0.9159,1);
INSERT INTO "published_predictions" VALUES(1,'sarkhosh-mc2010-2',0.9605,1);
INSERT INTO "published_predictions" VALUES(2,'sarkhosh-mc2010-2',1.0633,1);
INSERT INTO "published_predictions" VALUES(3,'sarkhosh-mc2010-2',1.0375,1);
INSERT INTO "published_predictions" VALUES(4,'sarkhosh-mc2010-2',1.0085,1);
INSERT INTO "published_predictions" VALUES(5,'sarkhosh-mc2010-2',0.9674,1);
INSERT INTO "published_predictions" VALUES(6,'sarkhosh-mc2010-2',1.5356,1);
INSERT INTO "published_predictions" VALUES(7,'sarkhosh-mc2010-2',0.8014,1);
INSERT INTO "published_predictions" VALUES(8,'sarkhosh-mc2010-2',1.0048,1);
INSERT INTO "published_predictions" VALUES(9,'sarkhosh-mc2010-2',0.8869,1);
INSERT INTO "published_predictions" VALUES(10,'sarkhosh-mc2010-2',0.858,1);
INSERT INTO "published_predictions" VALUES(11,'sarkhosh-mc2010-2',1.4236,1);
INSERT INTO "published_predictions" VALUES(12,'sarkhosh-mc2010-2',0.8378,1);
INSERT INTO "published_predictions" VALUES(13,'sarkhosh-mc2010-2',1.095,1);
INSERT INTO "published_predictions" VALUES(14,'sarkhosh-mc2010-2',0.9772,1);
INSERT INTO "published_predictions" VALUES(15,'sarkhosh-mc2010-2',0.7917,1);
INSERT INTO "published_predictions" VALUES(16,'sarkhosh-mc2010-2',0.7192,1);
INSERT INTO "published_predictions" VALUES(17,'sarkhosh-mc2010-2',0.7148,1);
INSERT INTO "published_predictions" VALUES(18,'sarkhosh-mc2010-2',0.7119,1);
INSERT INTO "published_predictions" VALUES(19,'sarkhosh-mc2010-2',0.6557,1);
INSERT INTO "published_predictions" VALUES(20,'sarkhosh-mc2010-2',0.5841,1);
INSERT INTO "published_predictions" VALUES(21,'sarkhosh-mc2010-2',0.6448,1);
INSERT INTO "published_predictions" VALUES(22,'sarkhosh-mc2010-2',0.806,1);
INSERT INTO "published_predictions" VALUES(23,'sarkhosh-mc2010-2',1.0208,1);
INSERT INTO "published_predictions" VALUES(24,'sarkhosh-mc2010-2',1.0885,1);
INSERT INTO "published_predictions" VALUES(25,'sarkhosh-mc2010-2',1.066,1);
INSERT INTO "published_predictions" VALUES(26,'sarkhosh-mc2010-2',0.8352,1);
INSERT INTO "published_predictions" VALUES(27,'sarkhosh-mc2010-2',0.8271,1);
INSERT INTO "published_predictions" VALUES(28,'sarkhosh-mc2010-2',0.8725,1);
INSERT INTO "published_predictions" VALUES(29,'sarkhosh-mc2010-2',0.6139,1);
INSERT INTO "published_predictions" VALUES(30,'sarkhosh-mc2010-2',0.6651,1);
INSERT INTO "published_predictions" VALUES(31,'sarkhosh-mc2010-2',0.9152,1);
INSERT INTO "published_predictions" VALUES(32,'sarkhosh-mc2010-2',0.8779,1);
INSERT INTO "published_predictions" VALUES(33,'sarkhosh-mc2010-2',0.9245,1);
INSERT INTO "published_predictions" VALUES(34,'sarkhosh-mc2010-2',0.8741,1);
INSERT INTO "published_predictions" VALUES(35,'sarkhosh-mc2010-2',0.8315,1);
INSERT INTO "published_predictions" VALUES(36,'sarkhosh-mc2010-2',0.9319,1);
INSERT INTO "published_predictions" VALUES(37,'sarkhosh-mc2010-2',1.0126,1);
INSERT INTO "published_predictions" VALUES(38,'sarkhosh-mc2010-2',0.9925,1);
INSERT INTO "published_predictions" VALUES(39,'sarkhosh-mc2010-2',0.9749,1);
INSERT INTO "published_predictions" VALUES(40,'sarkhosh-mc2010-2',0.9477,1);
INSERT INTO "published_predictions" VALUES(41,'sarkhosh-mc2010-2',0.9251,1);
INSERT INTO "published_predictions" VALUES(42,'sarkhosh-mc2010-2',1.0252,1);
INSERT INTO "published_predictions" VALUES(43,'sarkhosh-mc2010-2',0.9064,1);
INSERT INTO "published_predictions" VALUES(44,'sarkhosh-mc2010-2',0.9725,1);
INSERT INTO "published_predictions" VALUES(45,'sarkhosh-mc2010-2',0.8697,1);
INSERT INTO "published_predictions" VALUES(46,'sarkhosh-mc2010-2',1.1699,1);
INSERT INTO "published_predictions" VALUES(47,'sarkhosh-mc2010-2',1.2806,1);
INSERT INTO "published_predictions" VALUES(48,'sarkhosh-mc2010-2',1.1719,1);
INSERT INTO "published_predictions" VALUES(49,'sarkhosh-mc2010-2',1.1918,1);
INSERT INTO "published_predictions" VALUES(50,'sarkhosh-mc2010-2',1.1349,1);
INSERT INTO "published_predictions" VALUES(51,'sarkhosh-mc2010-2',1.0234,1);
INSERT INTO "published_predictions" VALUES(52,'sarkhosh-mc2010-2',0.8286,1);
INSERT INTO "published_predictions" VALUES(53,'sarkhosh-mc2010-2',0.7391,1);
INSERT INTO "published_predictions" VALUES(54,'sarkhosh-mc2010-2',0.7889,1);
INSERT INTO "published_predictions" VALUES(55,'sarkhosh-mc2010-2',0.7593,1);
INSERT INTO "published_predictions" VALUES(56,'sarkhosh-mc2010-2',1.0391,1);
INSERT INTO "published_predictions" VALUES(57,'sarkhosh-mc2010-2',1.0954,1);
INSERT INTO "published_predictions" VALUES(58,'sarkhosh-mc2010-2',0.7716,1);
INSERT INTO "published_predictions" VALUES(59,'sarkhosh-mc2010-2',0.7828,1);
INSERT INTO "published_predictions" VALUES(60,'sarkhosh-mc2010-2',0.7427,1);
INSERT INTO "published_predictions" VALUES(61,'sarkhosh-mc2010-2',0.8949,1);
INSERT INTO "published_predictions" VALUES(62,'sarkhosh-mc2010-2',0.9439,1);
INSERT INTO "published_predictions" VALUES(63,'sarkhosh-mc2010-2',0.9552,1);
INSERT INTO "published_predictions" VALUES(64,'sarkhosh-mc2010-2',0.9104,1);
INSERT INTO "published_predictions" VALUES(65,'sarkhosh-mc2010-2',0.9834,1);
INSERT INTO "published_predictions" VALUES(66,'sarkhosh-mc2010-2',1.0059,1);
INSERT INTO "published_predictions" VALUES(67,'sarkhosh-mc2010-2',0.9759,1);
INSERT INTO "published_predictions" VALUES(68,'sarkhosh-mc2010-2',1.064,1);
INSERT INTO "published_predictions" VALUES(69,'sarkhosh-mc2010-2',0.9318,1);
INSERT INTO "published_predictions" VALUES(70,'sarkhosh-mc2010-2',0.8292,1);
INSERT INTO "published_predictions" VALUES(71,'sarkhosh-mc2010-2',0.9487,1);
INSERT INTO "published_predictions" VALUES(72,'sarkhosh-mc2010-2',0.9487,1);
INSERT INTO "published_predictions" VALUES(73,'sarkhosh-mc2010-2',1.0962,1);
INSERT INTO "published_predictions" VALUES(74,'sarkhosh-mc2010-2',1.1159,1);
INSERT INTO "published_predictions" VALUES(75,'sarkhosh-mc2010-2',0.831,1);
INSERT INTO "published_predictions" VALUES(76,'sarkhosh-mc2010-2',0.6667,1);
INSERT INTO "published_predictions" VALUES(77,'sarkhosh-mc2010-2',0.7347,1);
INSERT INTO "published_predictions" VALUES(78,'sarkhosh-mc2010-2',0.8028,1);
INSERT INTO "published_predictions" VALUES(79,'sarkhosh-mc2010-2',0.919,1);
INSERT INTO "published_predictions" VALUES(80,'sarkhosh-mc2010-2',0.7586,1);
INSERT INTO "published_predictions" VALUES(81,'sarkhosh-mc2010-2',0.8452,1);
INSERT INTO "published_predictions" VALUES(82,'sarkhosh-mc2010-2',0.9209,1);
INSERT INTO "published_predictions" VALUES(83,'sarkhosh-mc2010-2',0.9068,1);
INSERT INTO "published_predictions" VALUES(84,'sarkhosh-mc2010-2',0.8249,1);
INSERT INTO "published_predictions" VALUES(85,'sarkhosh-mc2010-2',0.9428,1);
INSERT INTO "published_predictions" VALUES(86,'sarkhosh-mc2010-2',0.812,1);
INSERT INTO "published_predictions" VALUES(87,'sarkhosh-mc2010-2',0.7927,1);
INSERT INTO "published_predictions" VALUES(88,'sarkhosh-mc2010-2',0.8127,1);
INSERT INTO "published_predictions" VALUES(89,'sarkhosh-mc2010-2',0.831,1);
INSERT INTO "published_predictions" VALUES(90,'sarkhosh-mc2010-2',0.7278,1);
INSERT INTO "published_predictions" VALUES(91,'sarkhosh-mc2010-2',0.7588,1);
INSERT INTO "published_predictions" VALUES(92,'sarkhosh-mc2010-2',0.8455,1);
INSERT INTO "published_predictions" VALUES(93,'sarkhosh-mc2010-2',0.7763,1);
INSERT INTO "published_predictions" VALUES(94,'sarkhosh-mc2010-2',1.0728,1);
INSERT INTO "published_predictions" VALUES(95,'sarkhosh-mc2010-2',0.7423,1);
INSERT INTO "published_predictions" VALUES(96,'sarkhosh-mc2010-2',0.8249,1);
INSERT INTO "published_predictions" VALUES(97,'sarkhosh-mc2010-2',0.9146,1);
INSERT INTO "published_predictions" VALUES(98,'sarkhosh-mc2010-2',0.9351,1);
INSERT INTO "published_predictions" VALUES(99,'sarkhosh-mc2010-2',0.9419,1);
INSERT INTO "published_predictions" VALUES(100,'sarkhosh-mc2010-2',0.8613,1);
INSERT INTO "published_predictions" VALUES(101,'sarkhosh-mc2010-2',0.8124,1);
INSERT INTO "published_predictions" VALUES(102,'sarkhosh-mc2010-2',0.8926,1);
INSERT INTO "published_predictions" VALUES(103,'sarkhosh-mc2010-2',0.7944,1);
INSERT INTO "published_predictions" VALUES(104,'sarkhosh-mc2010-2',0.8609,1);
INSERT INTO "published_predictions" VALUES(105,'sarkhosh-mc2010-2',1.0975,1);
INSERT INTO "published_predictions" VALUES(106,'sarkhosh-mc2010-2',1.0993,1);
INSERT INTO "published_predictions" VALUES(107,'sarkhosh-mc2010-2',0.9759,1);
INSERT INTO "published_predictions" VALUES(108,'sarkhosh-mc2010-2',0.9756,1);
INSERT INTO "published_predictions" VALUES(109,'sarkhosh-mc2010-2',1.1657,1);
INSERT INTO "published_predictions" VALUES(110,'sarkhosh-mc2010-2',0.8954,1);
INSERT INTO "published_predictions" VALUES(111,'sarkhosh-mc2010-2',1.0072,1);
INSERT INTO "published_predictions" VALUES(112,'sarkhosh-mc2010-2',1.1618,1);
INSERT INTO "published_predictions" VALUES(113,'sarkhosh-mc2010-2',1.0996,1);
INSERT INTO "published_predictions" VALUES(114,'sarkhosh-mc2010-2',1.035,1);
INSERT INTO "published_predictions" VALUES(115,'sarkhosh-mc2010-2',1.124,1);
INSERT INTO "published_predictions" VALUES(116,'sarkhosh-mc2010-2',1.3404,1);
INSERT INTO "published_predictions" VALUES(117,'sarkhosh-mc2010-2',1.2574,1);
INSERT INTO "published_predictions" VALUES(118,'sarkhosh-mc2010-2',1.0992,1);
INSERT INTO "published_predictions" VALUES(119,'sarkhosh-mc2010-2',1.1685,1);
INSERT INTO "published_predictions" VALUES(120,'sarkhosh-mc2010-2',1.1575,1);
INSERT INTO "published_predictions" VALUES(121,'sarkhosh-mc2010-2',1.2554,1);
INSERT INTO "published_predictions" VALUES(122,'sarkhosh-mc2010-2',1.1871,1);
INSERT INTO "published_predictions" VALUES(123,'sarkhosh-mc2010-2',1.1507,1);
INSERT INTO "published_predictions" VALUES(124,'sarkhosh-mc2010-2',1.2846,1);
INSERT INTO "published_predictions" VALUES(125,'sarkhosh-mc2010-2',1.2328,1);
INSERT INTO "published_predictions" VALUES(126,'sarkhosh-mc2010-2',1.2189,1);
INSERT INTO "published_predictions" VALUES(127,'sarkhosh-mc2010-2',1.2318,1);
INSERT INTO "published_predictions" VALUES(128,'sarkhosh-mc2010-2',1.1066,1);
INSERT INTO "published_predictions" VALUES(129,'sarkhosh-mc2010-2',1.0773,1);
INSERT INTO "published_predictions" VALUES(130,'sarkhosh-mc2010-2',1.0819,1);
INSERT INTO "published_predictions" VALUES(131,'sarkhosh-mc2010-2',1.1766,1);
INSERT INTO "published_predictions" VALUES(132,'sarkhosh-mc2010-2',0.9838,1);
INSERT INTO "published_predictions" VALUES(133,'sarkhosh-mc2010-2',0.9497,1);
INSERT INTO "published_predictions" VALUES(134,'sarkhosh-mc2010-2',0.9017,1);
INSERT INTO "published_predictions" VALUES(135,'sarkhosh-mc2010-2',0.8075,1);
INSERT INTO "published_predictions" VALUES(136,'sarkhosh-mc2010-2',0.8371,1);
INSERT INTO "published_predictions" VALUES(137,'sarkhosh-mc2010-2',1.0338,1);
INSERT INTO "published_predictions" VALUES(138,'sarkhosh-mc2010-2',0.9804,1);
INSERT INTO "published_predictions" VALUES(139,'sarkhosh-mc2010-2',1.0315,1);
INSERT INTO "published_predictions" VALUES(140,'sarkhosh-mc2010-2',0.911,1);
INSERT INTO "published_predictions" VALUES(141,'sarkhosh-mc2010-2',0.9512,1);
INSERT INTO "published_predictions" VALUES(142,'sarkhosh-mc2010-2',0.8911,1);
INSERT INTO "published_predictions" VALUES(143,'sarkhosh-mc2010-2',1.0544,1);
INSERT INTO "published_predictions" VALUES(144,'sarkhosh-mc2010-2',0.9153,1);
INSERT INTO "published_predictions" VALUES(145,'sarkhosh-mc2010-2',0.9291,1);
INSERT INTO "published_predictions" VALUES(146,'sarkhosh-mc2010-2',1.1021,1);
INSERT INTO "published_predictions" VALUES(147,'sarkhosh-mc2010-2',1.1281,1);
INSERT INTO "published_predictions" VALUES(148,'sarkhosh-mc2010-2',0.8783,1);
INSERT INTO "published_predictions" VALUES(149,'sarkhosh-mc2010-2',0.9424,1);
INSERT INTO "published_predictions" VALUES(150,'sarkhosh-mc2010-2',0.885,1);
INSERT INTO "published_predictions" VALUES(151,'sarkhosh-mc2010-2',0.9679,1);
INSERT INTO "published_predictions" VALUES(152,'sarkhosh-mc2010-2',0.9672,1);
INSERT INTO "published_predictions" VALUES(153,'sarkhosh-mc2010-2',0.9526,1);
INSERT INTO "published_predictions" VALUES(154,'sarkhosh-mc2010-2',0.9874,1);
INSERT INTO "published_predictions" VALUES(155,'sarkhosh-mc2010-2',0.837,1);
INSERT INTO "published_predictions" VALUES(156,'sarkhosh-mc2010-2',0.9446,1);
INSERT INTO "published_predictions" VALUES(157,'sarkhosh-mc2010-2',0.8087,1);
INSERT INTO "published_predictions" VALUES(158,'sarkhosh-mc2010-2',0.8606,1);
INSERT INTO "published_predictions" VALUES(159,'sarkhosh-mc2010-2',0.8502,1);
INSERT INTO "published_predictions" VALUES(160,'sarkhosh-mc2010-2',0.9075,1);
INSERT INTO "published_predictions" VALUES(161,'sarkhosh-mc2010-2',0.8093,1);
INSERT INTO "published_predictions" VALUES(162,'sarkhosh-mc2010-2',0.9272,1);
INSERT INTO "published_predictions" VALUES(163,'sarkhosh-mc2010-2',0.9067,1);
INSERT INTO "published_predictions" VALUES(164,'sarkhosh-mc2010-2',0.9372,1);
INSERT INTO "published_predictions" VALUES(165,'sarkhosh-mc2010-2',0.8294,1);
INSERT INTO "published_predictions" VALUES(166,'sarkhosh-mc2010-2',0.8316,1);
INSERT INTO "published_predictions" VALUES(167,'sarkhosh-mc2010-2',0.7851,1);
INSERT INTO "published_predictions" VALUES(168,'sarkhosh-mc2010-2',0.7954,1);
INSERT INTO "published_predictions" VALUES(169,'sarkhosh-mc2010-2',0.7965,1);
INSERT INTO "published_predictions" VALUES(170,'sarkhosh-mc2010-2',0.8437,1);
INSERT INTO "published_predictions" VALUES(171,'sarkhosh-mc2010-2',0.8837,1);
INSERT INTO "published_predictions" VALUES(172,'sarkhosh-mc2010-2',1.032,1);
INSERT INTO "published_predictions" VALUES(173,'sarkhosh-mc2010-2',0.79,1);
INSERT INTO "published_predictions" VALUES(174,'sarkhosh-mc2010-2',0.8196,1);
INSERT INTO "published_predictions" VALUES(175,'sarkhosh-mc2010-2',0.8528,1);
INSERT INTO "published_predictions" VALUES(176,'sarkhosh-mc2010-2',1.0632,1);
INSERT INTO "published_predictions" VALUES(177,'sarkhosh-mc2010-2',0.849,1);
INSERT INTO "published_predictions" VALUES(178,'sarkhosh-mc2010-2',0.8781,1);
INSERT INTO "published_predictions" VALUES(179,'sarkhosh-mc2010-2',0.9016,1);
INSERT INTO "published_predictions" VALUES(180,'sarkhosh-mc2010-2',0.8443,1);
INSERT INTO "published_predictions" VALUES(181,'sarkhosh-mc2010-2',0.9178,1);
INSERT INTO "published_predictions" VALUES(182,'sarkhosh-mc2010-2',0.8616,1);
INSERT INTO "published_predictions" VALUES(183,'sarkhosh-mc2010-2',0.823,1);
INSERT INTO "published_predictions" VALUES(184,'sarkhosh-mc2010-2',0.882,1);
INSERT INTO "published_predictions" VALUES(185,'sarkhosh-mc2010-2',0.7316,1);
INSERT INTO "published_predictions" VALUES(186,'sarkhosh-mc2010-2',0.9432,1);
INSERT INTO "published_predictions" VALUES(187,'sarkhosh-mc2010-2',0.8263,1);
INSERT INTO "published_predictions" VALUES(188,'sarkhosh-mc2010-2',1.0111,1);
INSERT INTO "published_predictions" VALUES(189,'sarkhosh-mc2010-2',0.8648,1);
INSERT INTO "published_predictions" VALUES(190,'sarkhosh-mc2010-2',0.8759,1);
INSERT INTO "published_predictions" VALUES(191,'sarkhosh-mc2010-2',0.8897,1);
INSERT INTO "published_predictions" VALUES(192,'sarkhosh-mc2010-2',0.8617,1);
INSERT INTO "published_predictions" VALUES(193,'sarkhosh-mc2010-2',0.7965,1);
INSERT INTO "published_predictions" VALUES(194,'sarkhosh-mc2010-2',0.8011,1);
INSERT INTO "published_predictions" VALUES(195,'sarkhosh-mc2010-2',0.8629,1);
INSERT INTO "published_predictions" VALUES(196,'sarkhosh-mc2010-2',0.9168,1);
INSERT INTO "published_predictions" VALUES(197,'sarkhosh-mc2010-2',0.9193,1);
INSERT INTO "published_predictions" VALUES(198,'sarkhosh-mc2010-2',0.8818,1);
INSERT INTO "published_predictions" VALUES(199,'sarkhosh-mc2010-2',0.9019,1);
INSERT INTO "published_predictions" VALUES(200,'sarkhosh-mc2010-2',0.9294,1);
INSERT INTO "published_predictions" VALUES(201,'sarkhosh-mc2010-2',0.8889,1);
INSERT INTO "published_predictions" VALUES(202,'sarkhosh-mc2010-2',0.8444,1);
INSERT INTO "published_predictions" VALUES(203,'sarkhosh-mc2010-2',0.7616,1);
INSERT INTO "published_predictions" VALUES(204,'sarkhosh-mc2010-2',0.923,1);
INSERT INTO "published_predictions" VALUES(205,'sarkhosh-mc2010-2',0.8721,1);
INSERT INTO "published_predictions" VALUES(206,'sarkhosh-mc2010-2',0.9445,1);
INSERT INTO "published_predictions" VALUES(207,'sarkhosh-mc2010-2',1.0152,1);
INSERT INTO "published_predictions" VALUES(208,'sarkhosh-mc2010-2',0.8432,1);
INSERT INTO "published_predictions" VALUES(209,'sarkhosh-mc2010-2',0.903,1);
INSERT INTO "published_predictions" VALUES(210,'sarkhosh-mc2010-2',0.8835,1);
INSERT INTO "published_predictions" VALUES(211,'sarkhosh-mc2010-2',0.9108,1);
INSERT INTO "published_predictions" VALUES(212,'sarkhosh-mc2010-2',0.9013,1);
INSERT INTO "published_predictions" VALUES(213,'sarkhosh-mc2010-2',0.8892,1);
INSERT INTO "published_predictions" VALUES(214,'sarkhosh-mc2010-2',0.8152,1);
INSERT INTO "published_predictions" VALUES(215,'sarkhosh-mc2010-2',0.9211,1);
INSERT INTO "published_predictions" VALUES(216,'sarkhosh-mc2010-2',0.9322,1);
INSERT INTO "published_predictions" VALUES(217,'sarkhosh-mc2010-2',0.9879,1);
INSERT INTO "published_predictions" VALUES(218,'sarkhosh-mc2010-2',0.9322,1);
INSERT INTO "published_predictions" VALUES(219,'sarkhosh-mc2010-2',0.8239,1);
INSERT INTO "published_predictions" VALUES(220,'sarkhosh-mc2010-2',0.8092,1);
INSERT INTO "published_predictions" VALUES(221,'sarkhosh-mc2010-2',0.8533,1);
INSERT INTO "published_predictions" VALUES(222,'sarkhosh-mc2010-2',0.8607,1);
INSERT INTO "published_predictions" VALUES(223,'sarkhosh-mc2010-2',0.9054,1);
INSERT INTO "published_predictions" VALUES(224,'sarkhosh-mc2010-2',0.9158,1);
INSERT INTO "published_predictions" VALUES(225,'sarkhosh-mc2010-2',0.9361,1);
INSERT INTO "published_predictions" VALUES(226,'sarkhosh-mc2010-2',0.898,1);
INSERT INTO "published_predictions" VALUES(227,'sarkhosh-mc2010-2',0.8085,1);
INSERT INTO "published_predictions" VALUES(228,'sarkhosh-mc2010-2',0.8476,1);
INSERT INTO "published_predictions" VALUES(229,'sarkhosh-mc2010-2',0.8903,1);
INSERT INTO "published_predictions" VALUES(230,'sarkhosh-mc2010-2',0.884,1);
INSERT INTO "published_predictions" VALUES(231,'sarkhosh-mc2010-2',0.809,1);
INSERT INTO "published_predictions" VALUES(232,'sarkhosh-mc2010-2',0.8522,1);
INSERT INTO "published_predictions" VALUES(233,'sarkhosh-mc2010-2',0.8522,1);
INSERT INTO "published_predictions" VALUES(234,'sarkhosh-mc2010-2',0.8052,1);
INSERT INTO "published_predictions" VALUES(235,'sarkhosh-mc2010-2',0.7991,1);
INSERT INTO "published_predictions" VALUES(236,'sarkhosh-mc2010-2',0.8958,1);
INSERT INTO "published_predictions" VALUES(237,'sarkhosh-mc2010-2',0.8857,1);
INSERT INTO "published_predictions" VALUES(238,'sarkhosh-mc2010-2',0.7554,1);
INSERT INTO "published_predictions" VALUES(239,'sarkhosh-mc2010-2',0.7908,1);
INSERT INTO "published_predictions" VALUES(240,'sarkhosh-mc2010-2',0.9717,1);
INSERT INTO "published_predictions" VALUES(241,'sarkhosh-mc2010-2',1.0362,1);
INSERT INTO "published_predictions" VALUES(242,'sarkhosh-mc2010-2',0.7487,1);
INSERT INTO "published_predictions" VALUES(243,'sarkhosh-mc2010-2',0.9499,1);
INSERT INTO "published_predictions" VALUES(244,'sarkhosh-mc2010-2',0.8111,1);
INSERT INTO "published_predictions" VALUES(245,'sarkhosh-mc2010-2',0.9136,1);
INSERT INTO "published_predictions" VALUES(246,'sarkhosh-mc2010-2',0.8597,1);
INSERT INTO "published_predictions" VALUES(247,'sarkhosh-mc2010-2',0.947,1);
INSERT INTO "published_predictions" VALUES(248,'sarkhosh-mc2010-2',0.9238,1);
INSERT INTO "published_predictions" VALUES(249,'sarkhosh-mc2010-2',0.9377,1);
INSERT INTO "published_predictions" VALUES(250,'sarkhosh-mc2010-2',0.9712,1);
INSERT INTO "published_predictions" VALUES(251,'sarkhosh-mc2010-2',0.8634,1);
INSERT INTO "published_predictions" VALUES(252,'sarkhosh-mc2010-2',0.932,1);
INSERT INTO "published_predictions" VALUES(253,'sarkhosh-mc2010-2',0.891,1);
INSERT INTO "published_predictions" VALUES(254,'sarkhosh-mc2010-2',0.8904,1);
INSERT INTO "published_predictions" VALUES(255,'sarkhosh-mc2010-2',0.8259,1);
INSERT INTO "published_predictions" VALUES(256,'sarkhosh-mc2010-2',1.0218,1);
INSERT INTO "published_predictions" VALUES(257,'sarkhosh-mc2010-2',0.841,1);
INSERT INTO "published_predictions" VALUES(258,'sarkhosh-mc2010-2',0.8986,1);
INSERT INTO "published_predictions" VALUES(259,'sarkhosh-mc2010-2',1.1088,1);
INSERT INTO "published_predictions" VALUES(260,'sarkhosh-mc2010-2',1.1576,1);
INSERT INTO "published_predictions" VALUES(261,'sarkhosh-mc2010-2',1.1927,1);
INSERT INTO "published_predictions" VALUES(262,'sarkhosh-mc2010-2',1.1147,1);
INSERT INTO "published_predictions" VALUES(263,'sarkhosh-mc2010-2',0.8194,1);
INSERT INTO "published_predictions" VALUES(264,'sarkhosh-mc2010-2',0.8868,1);
INSERT INTO "published_predictions" VALUES(265,'sarkhosh-mc2010-2',0.9876,1);
INSERT INTO "published_predictions" VALUES(266,'sarkhosh-mc2010-2',0.8989,1);
INSERT INTO "published_predictions" VALUES(267,'sarkhosh-mc2010-2',0.9359,1);
INSERT INTO "published_predictions" VALUES(268,'sarkhosh-mc2010-2',0.9822,1);
INSERT INTO "published_predictions" VALUES(269,'sarkhosh-mc2010-2',0.9243,1);
INSERT INTO "published_predictions" VALUES(270,'sarkhosh-mc2010-2',0.9408,1);
INSERT INTO "published_predictions" VALUES(271,'sarkhosh-mc2010-2',0.8842,1);
INSERT INTO "published_predictions" VALUES(272,'sarkhosh-mc2010-2',0.868,1);
INSERT INTO "published_predictions" VALUES(273,'sarkhosh-mc2010-2',0.8231,1);
INSERT INTO "published_predictions" VALUES(274,'sarkhosh-mc2010-2',0.9052,1);
INSERT INTO "published_predictions" VALUES(275,'sarkhosh-mc2010-2',0.9468,1);
INSERT INTO "published_predictions" VALUES(276,'sarkhosh-mc2010-2',0.8805,1);
INSERT INTO "published_predictions" VALUES(277,'sarkhosh-mc2010-2',0.8163,1);
INSERT INTO "published_predictions" VALUES(278,'sarkhosh-mc2010-2',0.8148,1);
INSERT INTO "published_predictions" VALUES(279,'sarkhosh-mc2010-2',0.9354,1);
INSERT INTO "published_predictions" VALUES(280,'sarkhosh-mc2010-2',0.911,1);
INSERT INTO "published_predictions" VALUES(281,'sarkhosh-mc2010-2',0.8728,1);
INSERT INTO "published_predictions" VALUES(282,'sarkhosh-mc2010-2',0.885,1);
INSERT INTO "published_predictions" VALUES(283,'sarkhosh-mc2010-2',0.8178,1);
INSERT INTO "published_predictions" VALUES(284,'sarkhosh-mc2010-2',0.915,1);
INSERT INTO "published_predictions" VALUES(285,'sarkhosh-mc2010-2',0.9088,1);
INSERT INTO "published_predictions" VALUES(286,'sarkhosh-mc2010-2',0.8924,1);
INSERT INTO "published_predictions" VALUES(287,'sarkhosh-mc2010-2',0.7548,1);
INSERT INTO "published_predictions" VALUES(288,'sarkhosh-mc2010-2',0.9529,1);
INSERT INTO "published_predictions" VALUES(289,'sarkhosh-mc2010-2',0.998,1);
INSERT INTO "published_predictions" VALUES(290,'sarkhosh-mc2010-2',0.979,1);
INSERT INTO "published_predictions" VALUES(291,'sarkhosh-mc2010-2',0.9528,1);
INSERT INTO "published_predictions" VALUES(292,'sarkhosh-mc2010-2',0.9812,1);
INSERT INTO "published_predictions" VALUES(293,'sarkhosh-mc2010-2',0.9787,1);
INSERT INTO "published_predictions" VALUES(294,'sarkhosh-mc2010-2',0.9928,1);
INSERT INTO "published_predictions" VALUES(295,'sarkhosh-mc2010-2',1.0133,1);
INSERT INTO "published_predictions" VALUES(296,'sarkhosh-mc2010-2',0.9972,1);
INSERT INTO "published_predictions" VALUES(297,'sarkhosh-mc2010-2',0.8216,1);
INSERT INTO "published_predictions" VALUES(298,'sarkhosh-mc2010-2',0.6728,1);
INSERT INTO "published_predictions" VALUES(299,'sarkhosh-mc2010-2',0.8143,1);
INSERT INTO "published_predictions" VALUES(300,'sarkhosh-mc2010-2',0.7913,1);
INSERT INTO "published_predictions" VALUES(301,'sarkhosh-mc2010-2',0.8775,1);
INSERT INTO "published_predictions" VALUES(302,'sarkhosh-mc2010-2',0.8943,1);
INSERT INTO "published_predictions" VALUES(303,'sarkhosh-mc2010-2',1.0427,1);
INSERT INTO "published_predictions" VALUES(304,'sarkhosh-mc2010-2',0.9829,1);
INSERT INTO "published_predictions" VALUES(305,'sarkhosh-mc2010-2',1.0269,1);
INSERT INTO "published_predictions" VALUES(306,'sarkhosh-mc2010-2',0.9644,1);
INSERT INTO "published_predictions" VALUES(307,'sarkhosh-mc2010-2',1.0107,1);
INSERT INTO "published_predictions" VALUES(308,'sarkhosh-mc2010-2',0.9563,1);
INSERT INTO "published_predictions" VALUES(309,'sarkhosh-mc2010-2',0.9813,1);
INSERT INTO "published_predictions" VALUES(310,'sarkhosh-mc2010-2',0.8623,1);
INSERT INTO "published_predictions" VALUES(311,'sarkhosh-mc2010-2',1.0404,1);
INSERT INTO "published_predictions" VALUES(312,'sarkhosh-mc2010-2',0.958,1);
INSERT INTO "published_predictions" VALUES(313,'sarkhosh-mc2010-2',0.8434,1);
INSERT INTO "published_predictions" VALUES(314,'sarkhosh-mc2010-2',0.7979,1);
INSERT INTO "published_predictions" VALUES(315,'sarkhosh-mc2010-2',0.9802,1);
INSERT INTO "published_predictions" VALUES(316,'sarkhosh-mc2010-2',0.9001,1);
INSERT INTO "published_predictions" VALUES(317,'sarkhosh-mc2010-2',0.995,1);
INSERT INTO "published_predictions" VALUES(318,'sarkhosh-mc2010-2',0.8893,1);
INSERT INTO "published_predictions" VALUES(319,'sarkhosh-mc2010-2',0.9595,1);
INSERT INTO "published_predictions" VALUES(320,'sarkhosh-mc2010-2',0.9339,1);
INSERT INTO "published_predictions" VALUES(321,'sarkhosh-mc2010-2',0.9582,1);
INSERT INTO "published_predictions" VALUES(322,'sarkhosh-mc2010-2',1.0153,1);
INSERT INTO "published_predictions" VALUES(323,'sarkhosh-mc2010-2',1.0119,1);
INSERT INTO "published_predictions" VALUES(324,'sarkhosh-mc2010-2',0.9556,1);
INSERT INTO "published_predictions" VALUES(325,'sarkhosh-mc2010-2',0.9832,1);
INSERT INTO "published_predictions" VALUES(326,'sarkhosh-mc2010-2',0.9671,1);
INSERT INTO "published_predictions" VALUES(327,'sarkhosh-mc2010-2',0.9219,1);
INSERT INTO "published_predictions" VALUES(328,'sarkhosh-mc2010-2',0.9061,1);
INSERT INTO "published_predictions" VALUES(329,'sarkhosh-mc2010-2',0.9249,1);
INSERT INTO "published_predictions" VALUES(330,'sarkhosh-mc2010-2',0.9922,1);
INSERT INTO "published_predictions" VALUES(331,'sarkhosh-mc2010-2',0.9724,1);
INSERT INTO "published_predictions" VALUES(332,'sarkhosh-mc2010-2',0.9724,1);
INSERT INTO "published_predictions" VALUES(333,'sarkhosh-mc2010-2',1.0244,1);
INSERT INTO "published_predictions" VALUES(334,'sarkhosh-mc2010-2',0.9458,1);
INSERT INTO "published_predictions" VALUES(335,'sarkhosh-mc2010-2',0.8977,1);
INSERT INTO "published_predictions" VALUES(336,'sarkhosh-mc2010-2',0.9208,1);
INSERT INTO "published_predictions" VALUES(337,'sarkhosh-mc2010-2',0.8723,1);
INSERT INTO "published_predictions" VALUES(338,'sarkhosh-mc2010-2',0.8162,1);
INSERT INTO "published_predictions" VALUES(339,'sarkhosh-mc2010-2',0.8715,1);
INSERT INTO "published_predictions" VALUES(340,'sarkhosh-mc2010-2',0.7638,1);
INSERT INTO "published_predictions" VALUES(341,'sarkhosh-mc2010-2',0.8324,1);
INSERT INTO "published_predictions" VALUES(342,'sarkhosh-mc2010-2',0.8162,1);
INSERT INTO "published_predictions" VALUES(343,'sarkhosh-mc2010-2',0.9347,1);
INSERT INTO "published_predictions" VALUES(344,'sarkhosh-mc2010-2',0.9946,1);
INSERT INTO "published_predictions" VALUES(345,'sarkhosh-mc2010-2',0.9971,1);
INSERT INTO "published_predictions" VALUES(346,'sarkhosh-mc2010-2',0.9488,1);
INSERT INTO "published_predictions" VALUES(347,'sarkhosh-mc2010-2',0.9435,1);
INSERT INTO "published_predictions" VALUES(348,'sarkhosh-mc2010-2',1.0192,1);
INSERT INTO "published_predictions" VALUES(349,'sarkhosh-mc2010-2',0.8236,1);
INSERT INTO "published_predictions" VALUES(350,'sarkhosh-mc2010-2',0.7731,1);
INSERT INTO "published_predictions" VALUES(351,'sarkhosh-mc2010-2',0.8478,1);
INSERT INTO "published_predictions" VALUES(352,'sarkhosh-mc2010-2',0.8849,1);
INSERT INTO "published_predictions" VALUES(353,'sarkhosh-mc2010-2',0.8222,1);
INSERT INTO "published_predictions" VALUES(354,'sarkhosh-mc2010-2',0.9234,1);
INSERT INTO "published_predictions" VALUES(355,'sarkhosh-mc2010-2',0.9106,1);
INSERT INTO "published_predictions" VALUES(356,'sarkhosh-mc2010-2',1.0786,1);
INSERT INTO "published_predictions" VALUES(357,'sarkhosh-mc2010-2',0.9003,1);
INSERT INTO "published_predictions" VALUES(358,'sarkhosh-mc2010-2',0.8791,1);
INSERT INTO "published_predictions" VALUES(359,'sarkhosh-mc2010-2',0.9267,1);
INSERT INTO "published_predictions" VALUES(360,'sarkhosh-mc2010-2',0.7594,1);
INSERT INTO "published_predictions" VALUES(361,'sarkhosh-mc2010-2',0.9167,1);
INSERT INTO "published_predictions" VALUES(362,'sarkhosh-mc2010-2',1.2568,1);
INSERT INTO "published_predictions" VALUES(363,'sarkhosh-mc2010-2',1.123,1);
INSERT INTO "published_predictions" VALUES(364,'sarkhosh-mc2010-2',0.9172,1);
INSERT INTO "published_predictions" VALUES(365,'sarkhosh-mc2010-2',1.1063,1);
INSERT INTO "published_predictions" VALUES(366,'sarkhosh-mc2010-2',0.9204,1);
INSERT INTO "published_predictions" VALUES(367,'sarkhosh-mc2010-2',1.0022,1);
INSERT INTO "published_predictions" VALUES(368,'sarkhosh-mc2010-2',0.8997,1);
INSERT INTO "published_predictions" VALUES(369,'sarkhosh-mc2010-2',1.0651,1);
INSERT INTO "published_predictions" VALUES(370,'sarkhosh-mc2010-2',0.9172,1);
INSERT INTO "published_predictions" VALUES(371,'sarkhosh-mc2010-2',0.9972,1);
INSERT INTO "published_predictions" VALUES(372,'sarkhosh-mc2010-2',0.9659,1);
INSERT INTO "published_predictions" VALUES(373,'sarkhosh-mc2010-2',0.9608,1);
INSERT INTO "published_predictions" VALUES(374,'sarkhosh-mc2010-2',0.954,1);
INSERT INTO "published_predictions" VALUES(375,'sarkhosh-mc2010-2',0.8527,1);
INSERT INTO "published_predictions" VALUES(376,'sarkhosh-mc2010-2',0.7661,1);
INSERT INTO "published_predictions" VALUES(377,'sarkhosh-mc2010-2',1.0607,1);
INSERT INTO "published_predictions" VALUES(378,'sarkhosh-mc2010-2',0.9237,1);
INSERT INTO "published_predictions" VALUES(379,'sarkhosh-mc2010-2',1.0036,1);
INSERT INTO "published_predictions" VALUES(380,'sarkhosh-mc2010-2',0.9138,1);
INSERT INTO "published_predictions" VALUES(381,'sarkhosh-mc2010-2',0.9152,1);
INSERT INTO "published_predictions" VALUES(382,'sarkhosh-mc2010-2',0.8932,1);
INSERT INTO "published_predictions" VALUES(383,'sarkhosh-mc2010-2',0.7852,1);
INSERT INTO "published_predictions" VALUES(384,'sarkhosh-mc2010-2',1.0782,1);
INSERT INTO "published_predictions" VALUES(385,'sarkhosh-mc2010-2',0.9262,1);
INSERT INTO "published_predictions" VALUES(386,'sarkhosh-mc2010-2',0.8625,1);
INSERT INTO "published_predictions" VALUES(387,'sarkhosh-mc2010-2',0.771,1);
INSERT INTO "published_predictions" VALUES(388,'sarkhosh-mc2010-2',0.7847,1);
INSERT INTO "published_predictions" VALUES(389,'sarkhosh-mc2010-2',1.082,1);
INSERT INTO "published_predictions" VALUES(390,'sarkhosh-mc2010-2',0.9534,1);
INSERT INTO "published_predictions" VALUES(391,'sarkhosh-mc2010-2',0.8024,1);
INSERT INTO "published_predictions" VALUES(392,'sarkhosh-mc2010-2',0.855,1);
INSERT INTO "published_predictions" VALUES(393,'sarkhosh-mc2010-2',0.7799,1);
INSERT INTO "published_predictions" VALUES(427,'example',75.5,0);
INSERT INTO "published_predictions" VALUES(428,'example',106.9,0);
INSERT INTO "published_predictions" VALUES(429,'example',125.9,0);
INSERT INTO "published_predictions" VALUES(430,'example',156.7,0);
CREATE TABLE "references" (
	id INTEGER NOT NULL, 
	citation TEXT, 
	doi TEXT, 
	CONSTRAINT pk_references PRIMARY KEY (id)
);
INSERT INTO "references" VALUES(1,'R. Sarkhosh, Shear resistance of reinforced concrete beams without shear reinforcement under sustained loading, PhD thesis, TU Delft, 2014, Appendix D; mostly from the ACI-DAfStb database (Reineck et al. 2013)',NULL);
INSERT INTO "references" VALUES(2,'Tošić et al., Construction and Building Materials, 2016','10.1016/j.conbuildmat.2016.10.058');
INSERT INTO "references" VALUES(3,'I. N. Starishko, Vestnik MGSU, 2016, no. 7, 18-33; figures from Krylov, Travush and Krylov 2020','10.37538/2224-9494-2020-4(27)-46-64');
INSERT INTO "references" VALUES(4,'Tested by E. M. Zwoyer; figures from I. N. Starishko, Structural Mechanics of Engineering Constructions and Buildings 17(5), 479-499, 2021','10.22363/1815-5235-2021-17-5-479-499');
INSERT INTO "references" VALUES(5,'R. Thamrin, S. Haris, E. Dedi and E. Dalmantias, Shear capacity of reinforced concrete beams with square cross section subjected to biaxial bending, IOP Conference Series: Materials Science and Engineering 713, 012029, 2020','10.1088/1757-899X/713/1/012029');
INSERT INTO "references" VALUES(6,'A. Tinini et al., Biaxial shear in RC square beams: experimental, numerical and analytical program, Engineering Structures 126, 469-480, 2016','10.1016/j.engstruct.2016.07.056');
INSERT INTO "references" VALUES(7,'C. Hansapinyo, K. Maekawa and T. Chaisomphob, Behavior of reinforced concrete beams subjected to biaxial shear, Doboku Gakkai Ronbunshu 725, 321-331, 2003','10.2208/jscej.2003.725_321');
CREATE TABLE saved (
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	description TEXT NOT NULL, 
	content BLOB NOT NULL, 
	who TEXT NOT NULL, 
	at TEXT NOT NULL, 
	CONSTRAINT pk_saved PRIMARY KEY (kind, name)
);
INSERT INTO "saved" VALUES('fitted method','sp63-fit','sp63-2018 fitted to 393 beams of sarkhosh-2014',X'789C5590CD6EC23010845FC5CAB958FB63AFEDBE43A5DEA3280AC181A82541492A2121DEBD1B4A11DCEC9DD96FC6BE14DB66CEC5BB29E693F0860063F1668A71EAF7FDF032365DBF2C796796D17062B3CDCD71366367E666FA3A8CF36135B975B71D73D7F56D9F876556C2E5AAB3AE699771D21B5A0C20C9851098094448D57C3E8DC3BFBDD8D5C7A31E3660D511026836610CC993A8B7A9777F2211312ACC79150588559C0E63FDADB2AE2239EF3D222614E6B07668EB8FCFE64E4E11BD1394A06F49E4D68E53EEF2948736BFD460000B8F5CB6FE2506303D93592CDC50CDB07FC594E864E520ADBCEA012CC93AC710D907763100637C33D192040CE489937694EA29B3D475F00C12638A3E913E0FF45F742AC28EDD3A6421705C3D372B092CA2E683B77C03CE4B3F4D3FA7BA1F76F97C07DF38D5F5FA0B98858720','curator','2026-12-20 02:48:45 UTC');
INSERT INTO "saved" VALUES('assessment','release','31 specimens --dataset tosic-2016 --method sp63-2018 --method ec2-2004',X'789CED5D6D73DBB8B5FE2B1C7F6A676C06EF2FD9EE873477A7BD339B4CA7E9E44B9BD1D01265B391255F8A4A36EDEC7FBFCF3920254AA62DDAC9EE6663CB16411E022070009EF31CE000FAEFC97C555F15CDC9F34C9E66271FCA7A5DAD96B83A11B9CCC5096875F97F9B724D31FE7B322B9A625DD2F93F4F9AD5BA9A9E2921DDC93B445B977555AEE90E5D7DBC2CEBB2BBB82A9BCBD58C13ADAF9DA63481722EA70AE7C270FA6A395D6C66E564B569D6D58CD2CE8BC5BAA49C9BBA9A363DC275511757F4A8FFFE8CAB62BDDE5C95DDD574B544259AEEF2BC2A7EAA8A052E979BC58228CB55B32BE6FABA9C5657E59233DB5EF145F3E99A32A5A753593F148B4D4A77F2D797679239F356BC7C49E1CB1FCF5E71F89733957B3A7BFDE2F58B97677F55B9ED5DE95CF52E7FDCBBF96A7BF5529EA793B337AA3D79D59DFCB8A5E88E62DA54D9EB37672E93BDABB0776532B51753EDC5E4AB37E24C16DDC9797BA23A8A620AEAAEDA50B72197E0AD3289176FA5EF4E743AF9F3EBD7678BB64E2FF5F9C9BB9FFBBDE52E46FF53857744FAA7166DA80F427324ECD2C771A15123437177D895FB30DCD6E33094BBF2327BEA728EF767392D8F70E81FAB7F6DF002CA8A02E1B3B2C98A457E9ABD5C2D1179336DF03267C57296FD79532D66D5F2227B5534603D5EA4D38C5F5DE4F794C953264F993C65F294C953264F993C6542809E40C86C551D811F124602A23FFB770ED87D4E99C194C82907D0736119E53F457A8AF414E929D2178CF4AE6FC8DF21A0C8E63FCD7E7F47AEDFB4D834692CE65BAD61F9130FF9CCBEE12ACE8B6AB1A9CBC9D56A76CC965F5F9605D39E4EB627CCC3F3A23E3652B46ECA72C1C99E4EBA9377ED70E8B42E9B637D6F4983C09CF6E96CE4591AC6BC2CAE8FF1B62EA70D911E55985EDCC9D5D51E73E68B55D138B3CF2025A0D4C9EEF882814E81D9BBBA2B90F6F6E01E4F57BB2BE6C0E5280EFCF6BAEA3334DC6C5415B5D089DB6D10FB8113B7064ADB7E7BA606714357DADB5E60868877F7183D32507657B2D4CDE7DF7E2B5F3E823A9ECFD5B75FC9CBC750C94F8FA192E7936675FDED57B301C2AA27B3F2E2783D592E7F8D07AE084A7CC4D23DB95E554BC6504F27DB13E65D31AA9FC718F3789AB54180BA36DB20B6384F7A0EDBCB2E089E02DFC23EA96C0BFFF6AF5BA87033348374EF6E0FF68B7A5710A4CA6D5BC49617B311782BD7002C7450B9DB1E2CD1946D4FF96072D5BFEC1F04C7DE1EE4FE651838E83B0F2A3D2E194ED7C5F2DB975DAF27EF5F7F0B626B522C2F16E5B72084A775317D3FB9AE57FF2E791AECDBEF832FD6A8A33A5E491984CD838FBB0F24D9104D08994BD73F9136E6B217290CD3749024866CF414C8A814C905299D61A9E935245CEF437249ABC0B6966F2D3E671D5FABA0734FD24C98907BB37B8C25B1ADCCD1483A26AB6F28780093EBCBD56431EADD50C4895E289D3A08E55E28AC4E6148A11131DD8FA60DF5DEB5DABF12E9AEF26DAECA0FD3F52DC1037831FF3479F5B7E21B7FAB7E583F824A427424136384F8F8ED8BFC19159D3D0E53EAC5C8B6FCAD35F5DD2A7CF6085A6A7EFD08C4CBFCBA7C04B5FCE13134E58BF5C7DF9B9AB06CF28F3D26A3F5772678A44EE31169C8A31DA5E8062B12B18BD29B05DB02DA8F5FABA6100AC68316DE75C74495CE3BE3850D4169AB5A042CA40C64041C9E0EC61DCE57D928FA7FA1CD22B670F7E3EFED05B7860DA483207581FD4069BEA7B7139AB34730B0FE62AD7E6FC2EC01B5E437FC5BAFE47C3AEEDD3492865A2119696833F060A6A1516365723F7484D4A438F2CEA3E761CF74E461D6BD230FC9A623A4AEEE8E6D49FA472E55FF98643695A1ADE4E6FC3120A9F9755DADAF1E4345A7CD23A8E50F23DFCDDFBEB89F51C9D9C5B7AF2FDF4E9A72DD8C9AEA209C090416024F70291293AD9355142457BDA46926E748CA799590A923B1E82DA5A30B1A82569603EB58222380A8968627A6A4D71C53F1E419605E0776935CA6492CD74A5524323C04ADA44EB152E4E0530EA183C454CA28D260752A8745EE5CF70FA9EEA33AB2CC9D0D46EEBE94616E9C8B71FBF544B234FA1BA452D17B6D1C4FD019E56530884C63BBA824C50330F5AAF7215C1A5B881B11ADFFA1F804E872E5C00D259577365A6F5CCA28E8FE87686043FF13380313A5EB7D389E13DEECFE23C7737BF9497E865761F7E168D628B55F7E240D344D08B684BDE233CDCAD08FCED90AEDDC61911457009CEB7F98B3862731AD3461F7E5B9CEA884EF7F299A8846D8DD97A249344AEFCB0D1350D2DDD7F154A911CAF5BE9C946E981EE78D4BEAFB7DF969AFEF54CB9BB3B9F4749DE62DE80191CAC7532A91BB324D8D084907C608042304F56E4133AEC2D1C1D321D0818105A59094822A6124030F4A41DC3034A9833E46074A212985A214C47243ED6488C5469924E3B69B42DCE5DBD0DB2E82BC3A9EAEBEEEAB34E0B1DAD4D37232AF16C79C9C7729F3E9FAC37E5E4F94274A8FD2EF59EBCBF298E0F8ED41CE6740A3B69AF5EAE331114F661D442ACC40E01FE01D80248022823C843A088ED0601DC11C821F846C08B0105A2170426ECC846368D69B466DC84E2564842F39FE104A423C15C96A241C44962717F0BA2E67157B423C2F7F2AAEAE17E5F33138EEB767EF67344AAFCEEBA27E7FB95A5F9E15D34ACB7026C2F3BAC09D47C881F3E23FC5B239FBB479B41C28A7EAD1D6FD6A0AF92CCE1E0703AA637EB83B8DF56CBBD9578FD6EDFBD523755B80F549DBDDC07AC4FD8DC16EDEE8F608BB71E7C7DB92BC1ABAD16E22B6476BF713DBA7BD1AA0FD38144F0FC433379FDBDB86ECE68D70DB8D7673B2A1AC6EB9116EDCD8EE5E76403B64C4764FB303DA61BC6EA7B37DD2211BBAFDCFFABDA3DB0AAD4FEB7645DBA3E91BB4DD5E69FB55EEB64D9B5E96D3F7070BA6CF57ABC57EFF6DF7C9FBD68276416B4D0B0C1F350FCECBE26A325D14EBA3CBA217E57256A6F5D45FC1E9AC2CAF7FDDA79EAD9BAAAE37D7EBAF8AF6EE671E3A2CEAAA385FB47B583C2DA3FC26D635DCC711B8EF571D63EB983B48BDE9242CF662B93BA85FCA8178F08937DC8907637D49E7E2C730A1DB0A8A4905B1F1D3D7EA84A382715A7BA3B531D1099B1C6B94F4CE49117DB00A515CDBD8D6F4E92DD17817A310267A2B95D1AEED4AC1A29B1BA5A50F4AB9AE6329E7AD08C8C2472543D7EDD49E634EDBDD8215CE44BD3D26719B36214EC276BB21F19DCA7378AB625E935835474744DFFC2D73102E5AA359BB5C7ED8D4ABE96A56662AFB03E5F6C794DD7B34F491DC28D509C31F8469E6A9ACAB79756CF39C93EBCDF9A25A5F96B3AC1DDFA1FBD4B1AE49292D9BECBA5E5DD4C5559B69B1A86655F3E948A627FC26667FFA3E8B21A3F791136F96D3D5725ED557C70B75594D965971BEFA50A2C56CF6F7F3AC2ED7CD3A5B2DF15F6669D8EC34FB78594D2FB369D594EBECC5150A7C45256658DEE2E1AA298E6F9274A32D782B3CDE1785B7C1ABCB6A395FE189B3ACDB2F254B1BE56D50AC3CFB4BB92CEB6241ACFA50D1FED8EBD32CE432D7F28C03B6BF7E789DC918D5993C93CFA96D4FB35D6B3FCFFEA75C5717A8DC7CE809A7D9DF8ABAC990F23403ACDBACCBCCE52AD5B05A5E6F9A6338EFFC349B9D66C52918495F5E3D9968F369B70F4C399F57D30AFC3B961935CEB9CCBECF587CF195C29524E509F9B3AAF9964DB7D61FF98AE61CDF771760EFDFC91FB4F80997E02CE5FF92EF10E7DFA7AC690CF3E5E4AA5AF295D09684BCE00BBCC6D355D3A627EB36BDC0ED34530B97EE3BE794B60C3B3AD12653BC027D7832B047F54092D88AECA2D91CE3EC78E1A17446207F9D7DAC20A9360D77D3C0575907239F67CD65992DF15CF4CDB3E2E2A22E2F0AF42B74B0A65E2DD6D4D90AF4EDE9A7E9A29C9D6DFB1DB1EE1CCCBBD71BF4156D2999644DBD3892D165D38047CF9E5D80679B73E476F5EC4D75BEAA8C12CFFE0CDEBE2551C7557FD6D465F9CCFBE0EDD49EF4F75E3BD6A06F4A147276764915A72FEDF2B5386BEA62B99ED6D57939FB2E5BAE9AACB5DAB3E2A2A8C02E6EB7555D5D544B0815F21F402B5DAFEA669DFF6BF90FDCDB35FDB6B1B3CB02B272B9CA16AB256AB499715A1EAC3B85B8CC5AED86AC8B265B967858D5641715D2E0615794908B8D07BCE15E9D1535F51D74F3ECFC13C5A9EA6CBBE938DEC4ABF3B2C6BBCB45BDA615F879ABAA96AB8FCBC9BC981E1523ED5B8BCE0BD697DD06FB9D4AA5ABB79369B1988EF21BF12E37161F2F8D0A38425A78E039177CBAC6115223D8DC5AA705E043B75AD1873C0AA014D37AF4925F89CF9DB246B52921E39CC99153B0BACD3F0C45BA49312107BA40AEAEA519F65321D481AE941631B2CF88CE8D37224865B7342B731583EFA209979C54949492E08D6DE369945F1917751B9126820046D1875D0C284A72681E2491A747DC3E931F4AEB22616198D83EE2161A9282655EE836B11C241945AE2BA26B11C356D0004D92E60DE09C8F12E0CE479EC452B9F74EC66D4C2A09D8A401F33A1AB30E4C374E6D1B9926BC6030226325813B2DF8C39361D6E0195258614D843D6BC1CE68F368231598F600C89D35BB96B287327B0A6175B1EA7EC0E264F5FE24755DFE250A52084025FC2B153DD40DB0F90BFD73E92E008EEA2524E9500113889B2EAA255EE0755ACA3C443BCD16D5C56593F587236EC6D90A194094550DF4C6CCA937CD4195A9F77DA17FC5FFBBF3F6570F8A75AB890EEBFBEBF23EFDA4C8EC2B2849FA39937535CC166070065C1979007F4730FA7B3ECD809DFE0054E6B3B3B45481A9641D79F5478AD764F37A75450920FD191D670D8D450177FA5FB3863FF74DAB7BEA84E0C8912B5A2DA5817D690D2B000D210189AB957530302190634E42505B08C3A8B42705E072E7A1136C206924699402C21DB2497A4FE6A7D52CC96F92AC06E4877081487212C212FAC5C1A217816C56A8223CD2B13651DA04A320C99C53140B7959E4E4B589304E152D2C2157464B0B4E8227012F1D0B6D282265BC8644E6C5282402F1047A5A241546E636CFE9476885681CB8867F4DBA0F95CD49EB590FA8A48D63DF80219A8AB993D64330224768D4D0BA4E4205040501A975D07E98A6218DAD8E0EF582212F831E241972B01330E9C121D445117F8768B0F2511230B45D6FE39336D256EEF60D08EC2B2A8292DB6D01248B73D429B06847E3A39C28605AC723D91FC244E82161B70B79582F0BB5C5050C0D1CD4ADEF6F0BF0EB2905F98B2985ED7E9FBDF30C565675B5B93AD90D2DAD19AEB28CCF9AD505C0633B6CDE1FB6FEA5348019FC3FA601482C3F9B657F2297CB5F99EB77A903EE0740E51F8197CF571B7095252BE1E62DFF8B050D6AFCE1C59AAD8184F5CBD91F7F09413BCCF311AAE45795FA3C925BAFFED3FED416B87B55D49FBEC8D0DC08139F465ADFA521C162795CCFC85C461214B03620F82146D9155AB1F0F516AA0798D59896C51FC60CD72A4873A14544F2A8A2E4C14C4D12DF79485264EC55B4DB124E16AB512B3101F6B50BA4600C6071EBB0AD15799003282B154CD8E579095838A6EAC6442840E80F0865007176D106EAD6A416D91E43B65DD5C71614EA1926523450BD364247F17A4AE91D0A18820497611718BBCD755C51059B70463B033D438DC5F318968C0E05125418948B6C1930AB4636BC24A5E2A18F10C2E648FEEE462949AA116C76BAE56935223F14D17BF4216840541A460D373C4CA3C8569B8472DFB67B3162DC5FA1634A5A124048200A49EEDD50A9164D8EE6829D43CB0DBA6D8AEB72725EA28126724C41B5350146AC4077F4A69D0BD26902A686ED5F2DCA891D938FC70BE3D1204A09C02DC503F49E163F44435D5D476F7DBBCBD445DA5779723DAA0B591B50461B3D013BA9DB55BDCED37496C05BE5940F2169F4597955D655733C5B63D1B86859BC34CA06E10CE396BD8511DA252133992E36EBA63CD8977C6874108668ABD920E2DE1F1B33A191D2D55BD44559BF1DFB1B760579D0A4C172D2D76577941B823AB42936CB34E8336E3874AB349793D9E67A51919A199F6851CE9BC9E0CF021C4D05D53A499BC6DF33D9846FDD2FD5EE472A8F2592BB44FF29EBD5FD1E33BEB106ADC5DB7BC697B114BFCBF60CD0765A867B7BB17CDFA1D42FE3AD72D4CBA2732EE1F05D5788BD47FEEF4DD68D9C76FE0C5442C5BDDF8D7138861DBD15BB8987846DEF8769A0284370C030CED9641942DDC188133138929F51A455541ADA14DA1AAAD9B18946F69E812887C11D60D1B29ABDA9D7B69C1B0B890299ECDA7892ECA15DC3A6602E46A76056461779DA8E4648A302425078BA8A9117C281188149C8580D800E3E7A37D080F70052C60B540FA0018F95EC2D010D6B9409D2461B5C9A7D463160BF0B6838B2C46D5A60078404C35E0518A450457EB818A3B1176CE348D63040910F8297C0690906476A02DD8DEAA224BC5C102C2298AA1905C0C02766184B1086480705B9075C1311D6BF8B0138323AED5233A0D778892204EB14BA8BE87C4988738E786585B33E4DC85BE5B4A611706D5011AD070B3316E5054B905B4B83674A97B0B3F700E6927C04020025D160231AF05F18233DF010EF5B985381BC5200DE92BA8A1D689DB1C05000AEA13BD08BE168351F37BE225CAF60187882206921228DC9072D8014090AA5858D92D8E301AABD04538FBC3F239165D0C0A4804482DC2AB4B043C8322DAF0C82AC16F2C5306D9F025E4481C846A0990079AC400F85A6E8A816E613F7693CCDA546017FACC2CB6B050F50D901087BA440F706B754D7FE1F8B10B3E74992B820DA03AF9CDDB920DD0F016B2049F401E05D05D34EA6FE6A035E5A481800CAD6A72BB0630C09353237D2125E62A0438549FC02CEDEE8AFF704CD0252D30A1A23D310FC80F7ED0E938A96D02A123286C61C6D72AE092469A59230F474E015B1F4D643F6406D189AA2B5ECB27350A4F1601BF5DB633809D040B338BDBF34C0C8A37CC9772F39196E9F361E87272D99869AB6BA7214265F83BF8B6CBDF59DB9EF75B35A65F3F263365FD5D91A6818A57D4E1D3AB44347DD8F8E67D3D5869C33529F4EC9EF2E1940398F481E095A4ED1E9C320C57200BD8D492D1F64A71C0BBFB00316885F3862EBADB26FFCCCAB7ADD1CE3606A7AF6291815B5FC001BE4E88F84B7B32C68C2A69A564D67C36DB1E7F3F9748CF460E91BA308D14289261F3EA7050DD918871B4E260F3E17C84104F0128A468AE46C0A29660599D4404F8896540C301B601294A730345F724043C98C1E116F4BB32001C842A3D21EEFAD5EB51A000DFA0FBA16090E69C0BE690CE601F16C0B3D1DF085A3DD000825F936DA100DD029120202BE85FEB30734C05CEB6EA5593058E091C692EE8CB7D1AC97547E092C00449A1C6D8768041DA18314C024E0BE4AA33B46D10E14C06FB8E3934EE2791DC60A00B9C1B634F007B80A6A81CC85941F4D60015641BD2903C5919E013ED13609501D80E4A61BE30448D5113C09001D5C39DA1F82104000D015C092E925D875CE4FC73BE7196B85AFE1087E6B6A11827B9AD43D774D70CF44AB68DB0EBC00096F001658EF49C7E245D12EF9AE6ADA03044C8F78AF007D34F71CBC3A22D2A816CF6B1AC7312D780FD84D884F3A93BC640D996FE8C1683E60EDAE0901A2F0C202E7C03A68779CD871F77C14D8DD7DD0A2C941BCBFB37708D1B720E9961BBB8F31BCEDC41E8DFA881911EF73D2DE1DEFE00609F8C382B735BF85D63F0CF1E0F368C691C840A1201AAC4DEFABD5E45113D808A6397096091038D42B2C19B0C22739A16917198869A9697A80E35943BBC4000846F4D1D6479B9027FE0D7722E0BCF410CA9EAC6DE0BDC4136408C10C1691AF3FF0A23EEC5123D6708CEF517D9A0E8724B2347991472F3BAAB73DEDF6BAB979638836F4ECE14C7BF1A2895E8F7FC6605D4677AFDD67A81F8F4D7B076D6C5FBCB5FBDF2A116E29FDF08D9BB9BCEB7B888C442ABDE17A485B95D4797F3B22BC32F28006E337C9EA1E0DD690B4EEA1447EEDFC98D430C7953C8C3954202DDBD533BF60BCB16987983844FB3C266E89F753C407BDE6770521C6E9D1B1B2E1E08D3BC819767F94FBCCBA2F22D05B5D99D0EBF643F9FB031A3FEF81344291EA80A6C931E93651D24B2AE5616E43A5DBD27A1CDA62D79BF1FA3C1D2AFB502E4772B6300E0E4B754F1A4D580A984F008F8E70A70BE5994C13D73468434BADAC011AB0F66EBACAC9C8D39493009C05787818FDB69772044E48036584A4013968F6DE74836789A623AD1663F062923B9F2437EF989ABF471381071B094AA35C817E71C68908BBC68E216AC00C6B6E8DC9FE1A02C80A5232AA64D8014545B2AD5053DA4D2EB5336F4747436D5650F15BD4A56194090798AE3C4D76708EFC6A269C106C32BB8623423038586284F0456B180CD1C844B4C09030F8140D3ADF27ED91377088E66E7FA31F2EDCEE107843AFD5B878696884667227BC46238D8CBC9DCC17E54FF4ABED63DC50957439791F02207BE7046DA848FB49D23869A4D58A30C4D871C4853CC0A8731AED0075CA249B037D5B43032A869740D1DE933400213D59856830F66634B934C107F68D8FBC599FA74D22A11CC9379E9E42FEA43E27440EB31A0F156C3BD26E9588C5EEA5782F798E2AD244059E0A7B1E6F152D7550E4351BBCD2643502FBD362EA000C8B529129405302E4C169C87147D09A8548FE3BC464F42A944CA3B078E93D4F1DC05EC869BE0165A5316532F1F11AE6C80B65A2C616DCF3C100F2CE479FF44606437342B03D6098A0A13DF93045B24AD0E5738DCEAB438478D28176813436A7217272C245F524193943240F6BD80ABCB0281D4DDC0D921EB0FEF8EDA4739F9F5CAD6835E2A83E62681353DE32B13B51CAD24E9CFD13473336BB3050E7483EC1863D6815F910B3F72FAF22A61FAB0ADDEA0EFAE0163A0CADBE83C991764B35FC4B5B16DD113CA6B460387A66D879BDD2EA6545D9DD1D09DD92EE0C060FE062EF8D9BDCE15C39FF947D4F3BD1F312539A79E95D7F97FDB0A6E5815CF5B406751FA47C094FD5DB1D187FFE7FF2CA157F','curator','2026-12-20 02:48:45 UTC');
CREATE TABLE series (
	id INTEGER NOT NULL, 
	dataset_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	known_facts TEXT, 
	CONSTRAINT pk_series PRIMARY KEY (id), 
	CONSTRAINT fk_series_dataset_id FOREIGN KEY(dataset_id) REFERENCES datasets (id) ON DELETE CASCADE, 
	CONSTRAINT uq_series_dataset_id UNIQUE (dataset_id, name)
);
INSERT INTO "series" VALUES(1,1,'Sarkhosh 2014',NULL);
INSERT INTO "series" VALUES(2,2,'[28]',NULL);
INSERT INTO "series" VALUES(3,2,'[30]',NULL);
INSERT INTO "series" VALUES(4,2,'[33]',NULL);
INSERT INTO "series" VALUES(5,2,'[34]',NULL);
INSERT INTO "series" VALUES(6,2,'[38]',NULL);
INSERT INTO "series" VALUES(7,2,'[39]',NULL);
INSERT INTO "series" VALUES(8,2,'[42]',NULL);
INSERT INTO "series" VALUES(9,2,'[40]',NULL);
INSERT INTO "series" VALUES(10,2,'[31]',NULL);
INSERT INTO "series" VALUES(11,3,'Starishko 2016',NULL);
INSERT INTO "series" VALUES(12,4,'Zwoyer',NULL);
INSERT INTO "series" VALUES(13,5,'thamrin-2020','Six square beams without stirrups in four-point bending, a/d > 3; three loaded at 22.5 and three at 45 degrees; the longitudinal ratio varies. The tests were 25 to 55 % above code values. The paper is open access.');
INSERT INTO "series" VALUES(14,6,'tinini-2016','Six square beams under biaxial shear. The interaction diagram was found to be a circle.');
INSERT INTO "series" VALUES(15,7,'hansapinyo-2003','Rectangular beams at several load angles; copy the first row for each. The tests differed from the JSCE ellipse by -3 to +14 %.');
INSERT INTO "series" VALUES(16,8,'[39]',NULL);
CREATE TABLE specimens (
	id INTEGER NOT NULL, 
	dataset_id INTEGER NOT NULL, 
	series_id INTEGER, 
	reference_id INTEGER, 
	import_id INTEGER NOT NULL, 
	source_row INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	withdrawn BOOLEAN NOT NULL, 
	extras TEXT, 
	specimen TEXT, 
	notes TEXT, 
	caution TEXT, 
	excluded TEXT, 
	failure_mode TEXT, 
	bars TEXT, 
	concrete TEXT, 
	shape TEXT, 
	b_mm DOUBLE, 
	h_mm DOUBLE, 
	d_mm DOUBLE, 
	bf_mm DOUBLE, 
	hf_mm DOUBLE, 
	bf2_mm DOUBLE, 
	hf2_mm DOUBLE, 
	yf2_mm DOUBLE, 
	b_top_mm DOUBLE, 
	taper_deg DOUBLE, 
	load TEXT, 
	a_mm DOUBLE, 
	a_d DOUBLE, 
	span_mm DOUBLE, 
	"N_kN" DOUBLE, 
	load_angle_deg DOUBLE, 
	crack_projection_mm DOUBLE, 
	"As_mm2" DOUBLE, 
	rho_l DOUBLE, 
	"fy_MPa" DOUBLE, 
	"Es_MPa" DOUBLE, 
	"As_top_mm2" DOUBLE, 
	d_top_mm DOUBLE, 
	"Ap_mm2" DOUBLE, 
	dp_mm DOUBLE, 
	"fp_MPa" DOUBLE, 
	"fpe_MPa" DOUBLE, 
	"Ep_MPa" DOUBLE, 
	"Asw_mm2" DOUBLE, 
	s_mm DOUBLE, 
	rho_w DOUBLE, 
	"fyw_MPa" DOUBLE, 
	d2_mm DOUBLE, 
	"As2_mm2" DOUBLE, 
	rho_w2 DOUBLE, 
	"fc_MPa" DOUBLE, 
	"fcube_MPa" DOUBLE, 
	"fprism_MPa" DOUBLE, 
	"fct_MPa" DOUBLE, 
	"Ec_MPa" DOUBLE, 
	dg_mm DOUBLE, 
	"V_test_kN" DOUBLE, 
	"v_test_MPa" DOUBLE, 
	CONSTRAINT pk_specimens PRIMARY KEY (id), 
	CONSTRAINT "ck_specimens_Ap_mm2" CHECK ("Ap_mm2" >= 0), 
	CONSTRAINT "ck_specimens_As2_mm2" CHECK ("As2_mm2" >= 0), 
	CONSTRAINT "ck_specimens_As_mm2" CHECK ("As_mm2" >= 0), 
	CONSTRAINT "ck_specimens_As_top_mm2" CHECK ("As_top_mm2" >= 0), 
	CONSTRAINT "ck_specimens_Asw_mm2" CHECK ("Asw_mm2" >= 0), 
	CONSTRAINT "ck_specimens_Ec_MPa" CHECK ("Ec_MPa" > 0), 
	CONSTRAINT "ck_specimens_Ep_MPa" CHECK ("Ep_MPa" >= 0), 
	CONSTRAINT "ck_specimens_Es_MPa" CHECK ("Es_MPa" > 0), 
	CONSTRAINT "ck_specimens_V_test_kN" CHECK ("V_test_kN" > 0), 
	CONSTRAINT ck_specimens_result CHECK ("V_test_kN" IS NOT NULL OR "v_test_MPa" IS NOT NULL), 
	CONSTRAINT ck_specimens_a_d CHECK ("a_d" > 0), 
	CONSTRAINT ck_specimens_a_mm CHECK ("a_mm" > 0), 
	CONSTRAINT ck_specimens_b_mm CHECK ("b_mm" > 0), 
	CONSTRAINT ck_specimens_b_top_mm CHECK ("b_top_mm" >= 0), 
	CONSTRAINT ck_specimens_bars CHECK ("bars" IN ('steel', 'frp')), 
	CONSTRAINT ck_specimens_bf2_mm CHECK ("bf2_mm" >= 0), 
	CONSTRAINT ck_specimens_bf_mm CHECK ("bf_mm" >= 0), 
	CONSTRAINT ck_specimens_concrete CHECK ("concrete" IN ('normal', 'lightweight', 'recycled', 'fibre')), 
	CONSTRAINT ck_specimens_crack_projection_mm CHECK ("crack_projection_mm" > 0), 
	CONSTRAINT ck_specimens_d2_mm CHECK ("d2_mm" > 0), 
	CONSTRAINT ck_specimens_d_mm CHECK ("d_mm" > 0), 
	CONSTRAINT ck_specimens_d_top_mm CHECK ("d_top_mm" >= 0), 
	CONSTRAINT ck_specimens_dg_mm CHECK ("dg_mm" >= 0), 
	CONSTRAINT ck_specimens_dp_mm CHECK ("dp_mm" >= 0), 
	CONSTRAINT ck_specimens_failure_mode CHECK ("failure_mode" IN ('shear', 'flexure', 'other', 'unknown')), 
	CONSTRAINT "ck_specimens_fc_MPa" CHECK ("fc_MPa" > 0), 
	CONSTRAINT "ck_specimens_fct_MPa" CHECK ("fct_MPa" > 0), 
	CONSTRAINT "ck_specimens_fcube_MPa" CHECK ("fcube_MPa" > 0), 
	CONSTRAINT "ck_specimens_fp_MPa" CHECK ("fp_MPa" >= 0), 
	CONSTRAINT "ck_specimens_fpe_MPa" CHECK ("fpe_MPa" >= 0), 
	CONSTRAINT "ck_specimens_fprism_MPa" CHECK ("fprism_MPa" > 0), 
	CONSTRAINT "ck_specimens_fy_MPa" CHECK ("fy_MPa" > 0), 
	CONSTRAINT "ck_specimens_fyw_MPa" CHECK ("fyw_MPa" >= 0), 
	CONSTRAINT ck_specimens_h_mm CHECK ("h_mm" > 0), 
	CONSTRAINT ck_specimens_hf2_mm CHECK ("hf2_mm" >= 0), 
	CONSTRAINT ck_specimens_hf_mm CHECK ("hf_mm" >= 0), 
	CONSTRAINT ck_specimens_load CHECK ("load" IN ('point', 'uniform')), 
	CONSTRAINT ck_specimens_load_angle_deg CHECK ("load_angle_deg" >= 0), 
	CONSTRAINT ck_specimens_rho_l CHECK ("rho_l" >= 0), 
	CONSTRAINT ck_specimens_rho_w CHECK ("rho_w" >= 0), 
	CONSTRAINT ck_specimens_rho_w2 CHECK ("rho_w2" >= 0), 
	CONSTRAINT ck_specimens_s_mm CHECK ("s_mm" >= 0), 
	CONSTRAINT ck_specimens_shape CHECK ("shape" IN ('rect', 'tee', 'inverted-tee', 'i', 'cross', 'circle', 'trapezoid')), 
	CONSTRAINT ck_specimens_span_mm CHECK ("span_mm" > 0), 
	CONSTRAINT "ck_specimens_v_test_MPa" CHECK ("v_test_MPa" > 0), 
	CONSTRAINT ck_specimens_yf2_mm CHECK ("yf2_mm" >= 0), 
	CONSTRAINT ck_specimens_depths CHECK (d_mm <= h_mm), 
	CONSTRAINT fk_specimens_dataset_id FOREIGN KEY(dataset_id) REFERENCES datasets (id) ON DELETE CASCADE, 
	CONSTRAINT fk_specimens_import_id FOREIGN KEY(import_id) REFERENCES imports (id), 
	CONSTRAINT fk_specimens_reference_id FOREIGN KEY(reference_id) REFERENCES "references" (id), 
	CONSTRAINT fk_specimens_series_id FOREIGN KEY(series_id) REFERENCES series (id)
);
INSERT INTO "specimens" VALUES(1,1,NULL,NULL,1,2,1,0,NULL,'1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,203.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,812.8,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,59.27,NULL,NULL,NULL,NULL,NULL,58.3,NULL);
INSERT INTO "specimens" VALUES(2,1,NULL,NULL,1,3,2,0,NULL,'2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,203.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,609.6,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,59.27,NULL,NULL,NULL,NULL,NULL,69.34,NULL);
INSERT INTO "specimens" VALUES(3,1,NULL,NULL,1,4,3,0,NULL,'3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,203.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,548.6,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,59.27,NULL,NULL,NULL,NULL,NULL,69.31,NULL);
INSERT INTO "specimens" VALUES(4,1,NULL,NULL,1,5,4,0,NULL,'4',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,208.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,832.1,NULL,NULL,NULL,NULL,NULL,467.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,59.27,NULL,NULL,NULL,NULL,NULL,47.18,NULL);
INSERT INTO "specimens" VALUES(5,1,NULL,NULL,1,6,5,0,NULL,'5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,208.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,624.1,NULL,NULL,NULL,NULL,NULL,467.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,59.27,NULL,NULL,NULL,NULL,NULL,49.33,NULL);
INSERT INTO "specimens" VALUES(6,1,NULL,NULL,1,7,6,0,NULL,'6',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,208.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,561.7,NULL,NULL,NULL,NULL,NULL,467.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,59.27,NULL,NULL,NULL,NULL,NULL,80.44,NULL);
INSERT INTO "specimens" VALUES(7,1,NULL,NULL,1,8,7,0,NULL,'7',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,201.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,806.7,NULL,NULL,NULL,NULL,NULL,1289.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.27,NULL,NULL,NULL,NULL,NULL,51.68,NULL);
INSERT INTO "specimens" VALUES(8,1,NULL,NULL,1,9,8,0,NULL,'8',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,201.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,605.0,NULL,NULL,NULL,NULL,NULL,1289.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.27,NULL,NULL,NULL,NULL,NULL,69.34,NULL);
INSERT INTO "specimens" VALUES(9,1,NULL,NULL,1,10,9,0,NULL,'9',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,208.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,832.1,NULL,NULL,NULL,NULL,NULL,594.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.27,NULL,NULL,NULL,NULL,NULL,44.96,NULL);
INSERT INTO "specimens" VALUES(10,1,NULL,NULL,1,11,10,0,NULL,'10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,208.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,624.1,NULL,NULL,NULL,NULL,NULL,594.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.27,NULL,NULL,NULL,NULL,NULL,47.1,NULL);
INSERT INTO "specimens" VALUES(11,1,NULL,NULL,1,12,11,0,NULL,'11',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,208.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,561.7,NULL,NULL,NULL,NULL,NULL,594.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.27,NULL,NULL,NULL,NULL,NULL,80.44,NULL);
INSERT INTO "specimens" VALUES(12,1,NULL,NULL,1,13,12,0,NULL,'12',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,184.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,736.6,NULL,NULL,NULL,NULL,NULL,1552.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.67,NULL,NULL,NULL,NULL,NULL,54.71,NULL);
INSERT INTO "specimens" VALUES(13,1,NULL,NULL,1,14,13,0,NULL,'13',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,184.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,552.5,NULL,NULL,NULL,NULL,NULL,1552.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.67,NULL,NULL,NULL,NULL,NULL,75.99,NULL);
INSERT INTO "specimens" VALUES(14,1,NULL,NULL,1,15,14,0,NULL,'14',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,184.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,497.2,NULL,NULL,NULL,NULL,NULL,1552.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.67,NULL,NULL,NULL,NULL,NULL,69.29,NULL);
INSERT INTO "specimens" VALUES(15,1,NULL,NULL,1,16,15,0,NULL,'15',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,206.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,826.0,NULL,NULL,NULL,NULL,NULL,855.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.67,NULL,NULL,NULL,NULL,NULL,45.85,NULL);
INSERT INTO "specimens" VALUES(16,1,NULL,NULL,1,17,16,0,NULL,'16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,206.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,619.5,NULL,NULL,NULL,NULL,NULL,855.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.67,NULL,NULL,NULL,NULL,NULL,44.88,NULL);
INSERT INTO "specimens" VALUES(17,1,NULL,NULL,1,18,17,0,NULL,'17',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,206.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,557.6,NULL,NULL,NULL,NULL,NULL,855.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.67,NULL,NULL,NULL,NULL,NULL,45.74,NULL);
INSERT INTO "specimens" VALUES(18,1,NULL,NULL,1,19,18,0,NULL,'18',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.4,NULL,NULL,NULL,NULL,NULL,187.86,NULL);
INSERT INTO "specimens" VALUES(19,1,NULL,NULL,1,20,19,0,NULL,'19',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.1,NULL,NULL,NULL,NULL,NULL,182.86,NULL);
INSERT INTO "specimens" VALUES(20,1,NULL,NULL,1,21,20,0,NULL,'20',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,61.75,NULL,NULL,NULL,NULL,NULL,187.86,NULL);
INSERT INTO "specimens" VALUES(21,1,NULL,NULL,1,22,21,0,NULL,'21',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,76.0,NULL,NULL,NULL,NULL,NULL,174.86,NULL);
INSERT INTO "specimens" VALUES(22,1,NULL,NULL,1,23,22,0,NULL,'22',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,895.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,5600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.4,NULL,NULL,NULL,NULL,NULL,259.86,NULL);
INSERT INTO "specimens" VALUES(23,1,NULL,NULL,1,24,23,0,NULL,'23',NULL,NULL,NULL,NULL,NULL,NULL,NULL,106.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,482.5,NULL,NULL,NULL,NULL,NULL,284.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.59,NULL,NULL,NULL,NULL,NULL,28.89,NULL);
INSERT INTO "specimens" VALUES(24,1,NULL,NULL,1,25,24,0,NULL,'24',NULL,NULL,NULL,NULL,NULL,NULL,NULL,105.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,482.5,NULL,NULL,NULL,NULL,NULL,284.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.59,NULL,NULL,NULL,NULL,NULL,30.58,NULL);
INSERT INTO "specimens" VALUES(25,1,NULL,NULL,1,26,25,0,NULL,'25',NULL,NULL,NULL,NULL,NULL,NULL,NULL,106.0,NULL,166.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,482.5,NULL,NULL,NULL,NULL,NULL,284.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.59,NULL,NULL,NULL,NULL,NULL,29.85,NULL);
INSERT INTO "specimens" VALUES(26,1,NULL,NULL,1,27,26,0,NULL,'26',NULL,NULL,NULL,NULL,NULL,NULL,NULL,105.0,NULL,333.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,977.5,NULL,NULL,NULL,NULL,NULL,542.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.3,NULL,NULL,NULL,NULL,NULL,42.52,NULL);
INSERT INTO "specimens" VALUES(27,1,NULL,NULL,1,28,27,0,NULL,'27',NULL,NULL,NULL,NULL,NULL,NULL,NULL,101.0,NULL,333.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,977.5,NULL,NULL,NULL,NULL,NULL,542.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.3,NULL,NULL,NULL,NULL,NULL,41.03,NULL);
INSERT INTO "specimens" VALUES(28,1,NULL,NULL,1,29,28,0,NULL,'28',NULL,NULL,NULL,NULL,NULL,NULL,NULL,101.0,NULL,333.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,977.5,NULL,NULL,NULL,NULL,NULL,542.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.3,NULL,NULL,NULL,NULL,NULL,43.3,NULL);
INSERT INTO "specimens" VALUES(29,1,NULL,NULL,1,30,29,0,NULL,'29',NULL,'As = 9800 mm2 disagrees with the published ratios, which imply about 14,000',NULL,NULL,NULL,NULL,NULL,2016.0,NULL,916.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,9800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,60.93,NULL,NULL,NULL,NULL,NULL,1194.23,NULL);
INSERT INTO "specimens" VALUES(30,1,NULL,NULL,1,31,30,0,NULL,'30',NULL,'As = 9800 mm2 disagrees with the published ratios, which imply about 14,000',NULL,NULL,NULL,NULL,NULL,2016.0,NULL,916.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,9800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,61.37,NULL,NULL,NULL,NULL,NULL,1287.84,NULL);
INSERT INTO "specimens" VALUES(31,1,NULL,NULL,1,32,31,0,NULL,'31',NULL,NULL,NULL,NULL,NULL,NULL,NULL,250.0,NULL,437.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1262.0,NULL,NULL,NULL,NULL,NULL,1000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.82,NULL,NULL,NULL,NULL,NULL,116.76,NULL);
INSERT INTO "specimens" VALUES(32,1,NULL,NULL,1,33,32,0,NULL,'32',NULL,NULL,NULL,NULL,NULL,NULL,NULL,252.0,NULL,439.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1262.0,NULL,NULL,NULL,NULL,NULL,1000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.58,NULL,NULL,NULL,NULL,NULL,113.67,NULL);
INSERT INTO "specimens" VALUES(33,1,NULL,NULL,1,34,33,0,NULL,'33',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1002.0,NULL,439.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1262.0,NULL,NULL,NULL,NULL,NULL,4000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.05,NULL,NULL,NULL,NULL,NULL,479.33,NULL);
INSERT INTO "specimens" VALUES(34,1,NULL,NULL,1,35,34,0,NULL,'34',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1002.0,NULL,438.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1262.0,NULL,NULL,NULL,NULL,NULL,4000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.01,NULL,NULL,NULL,NULL,NULL,447.99,NULL);
INSERT INTO "specimens" VALUES(35,1,NULL,NULL,1,36,35,0,NULL,'35',NULL,NULL,NULL,NULL,NULL,NULL,NULL,3005.0,NULL,439.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1262.0,NULL,NULL,NULL,NULL,NULL,12000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.57,NULL,NULL,NULL,NULL,NULL,1308.42,NULL);
INSERT INTO "specimens" VALUES(36,1,NULL,NULL,1,37,36,0,NULL,'36',NULL,NULL,NULL,NULL,NULL,NULL,NULL,697.0,NULL,307.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1001.9,NULL,NULL,NULL,NULL,NULL,2000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.63,NULL,NULL,NULL,NULL,NULL,240.16,NULL);
INSERT INTO "specimens" VALUES(37,1,NULL,NULL,1,38,37,0,NULL,'37',NULL,NULL,NULL,NULL,NULL,NULL,NULL,706.0,NULL,306.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1001.9,NULL,NULL,NULL,NULL,NULL,2000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.25,NULL,NULL,NULL,NULL,NULL,261.33,NULL);
INSERT INTO "specimens" VALUES(38,1,NULL,NULL,1,39,38,0,NULL,'38',NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,306.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1001.9,NULL,NULL,NULL,NULL,NULL,2000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.91,NULL,NULL,NULL,NULL,NULL,256.42,NULL);
INSERT INTO "specimens" VALUES(39,1,NULL,NULL,1,40,39,0,NULL,'39',NULL,NULL,NULL,NULL,NULL,NULL,NULL,706.0,NULL,307.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1001.9,NULL,NULL,NULL,NULL,NULL,2000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.25,NULL,NULL,NULL,NULL,NULL,252.27,NULL);
INSERT INTO "specimens" VALUES(40,1,NULL,NULL,1,41,40,0,NULL,'40',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1170.0,NULL,538.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1773.8,NULL,NULL,NULL,NULL,NULL,5000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.06,NULL,NULL,NULL,NULL,NULL,604.33,NULL);
INSERT INTO "specimens" VALUES(41,1,NULL,NULL,1,42,41,0,NULL,'41',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1168.0,NULL,506.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1773.8,NULL,NULL,NULL,NULL,NULL,10000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.91,NULL,NULL,NULL,NULL,NULL,744.58,NULL);
INSERT INTO "specimens" VALUES(42,1,NULL,NULL,1,43,42,0,NULL,'42',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1169.0,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1812.0,NULL,NULL,NULL,NULL,NULL,10000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.43,NULL,NULL,NULL,NULL,NULL,819.28,NULL);
INSERT INTO "specimens" VALUES(43,1,NULL,NULL,1,44,43,0,NULL,'43',NULL,NULL,NULL,NULL,NULL,NULL,NULL,703.0,NULL,288.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1002.0,NULL,NULL,NULL,NULL,NULL,3500.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.95,NULL,NULL,NULL,NULL,NULL,282.51,NULL);
INSERT INTO "specimens" VALUES(44,1,NULL,NULL,1,45,44,0,NULL,'44',NULL,NULL,NULL,NULL,NULL,NULL,NULL,704.0,NULL,287.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1002.0,NULL,NULL,NULL,NULL,NULL,2100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.95,NULL,NULL,NULL,NULL,NULL,250.55,NULL);
INSERT INTO "specimens" VALUES(45,1,NULL,NULL,1,46,45,0,NULL,'45',NULL,NULL,NULL,NULL,NULL,NULL,NULL,705.0,NULL,289.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1002.0,NULL,NULL,NULL,NULL,NULL,3500.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.95,NULL,NULL,NULL,NULL,NULL,272.05,NULL);
INSERT INTO "specimens" VALUES(46,1,NULL,NULL,1,47,46,0,NULL,'46',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,186.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.72,NULL,NULL,NULL,NULL,NULL,21.53,NULL);
INSERT INTO "specimens" VALUES(47,1,NULL,NULL,1,48,47,0,NULL,'47',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,196.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.72,NULL,NULL,NULL,NULL,NULL,24.08,NULL);
INSERT INTO "specimens" VALUES(48,1,NULL,NULL,1,49,48,0,NULL,'48',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,162.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.56,NULL,NULL,NULL,NULL,NULL,20.15,NULL);
INSERT INTO "specimens" VALUES(49,1,NULL,NULL,1,50,49,0,NULL,'49',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,186.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.72,NULL,NULL,NULL,NULL,NULL,21.92,NULL);
INSERT INTO "specimens" VALUES(50,1,NULL,NULL,1,51,50,0,NULL,'50',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,196.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.72,NULL,NULL,NULL,NULL,NULL,21.33,NULL);
INSERT INTO "specimens" VALUES(51,1,NULL,NULL,1,52,51,0,NULL,'51',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,168.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,162.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.56,NULL,NULL,NULL,NULL,NULL,17.6,NULL);
INSERT INTO "specimens" VALUES(52,1,NULL,NULL,1,53,52,0,NULL,'52',NULL,NULL,NULL,NULL,NULL,NULL,NULL,240.0,NULL,300.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,881.3,NULL,NULL,NULL,NULL,NULL,905.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.02,NULL,NULL,NULL,NULL,NULL,70.99,NULL);
INSERT INTO "specimens" VALUES(53,1,NULL,NULL,1,54,53,0,NULL,'53',NULL,NULL,NULL,NULL,NULL,NULL,NULL,240.0,NULL,600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1762.5,NULL,NULL,NULL,NULL,NULL,1810.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.12,NULL,NULL,NULL,NULL,NULL,119.48,NULL);
INSERT INTO "specimens" VALUES(54,1,NULL,NULL,1,55,54,0,NULL,'54',NULL,NULL,NULL,NULL,NULL,NULL,NULL,240.0,NULL,900.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2643.8,NULL,NULL,NULL,NULL,NULL,2714.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.11,NULL,NULL,NULL,NULL,NULL,166.38,NULL);
INSERT INTO "specimens" VALUES(55,1,NULL,NULL,1,56,55,0,NULL,'55',NULL,NULL,NULL,NULL,NULL,NULL,NULL,240.0,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3525.0,NULL,NULL,NULL,NULL,NULL,3619.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.95,NULL,NULL,NULL,NULL,NULL,187.1,NULL);
INSERT INTO "specimens" VALUES(56,1,NULL,NULL,1,57,56,0,NULL,'56',NULL,NULL,NULL,NULL,NULL,NULL,NULL,309.9,NULL,461.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1752.6,NULL,NULL,NULL,NULL,NULL,2579.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.42,NULL,NULL,NULL,NULL,NULL,170.74,NULL);
INSERT INTO "specimens" VALUES(57,1,NULL,NULL,1,58,57,0,NULL,'57',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,466.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2209.8,NULL,NULL,NULL,NULL,NULL,3224.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.54,NULL,NULL,NULL,NULL,NULL,184.37,NULL);
INSERT INTO "specimens" VALUES(58,1,NULL,NULL,1,59,58,0,NULL,'58',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1042.5,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,47.41,NULL,NULL,NULL,NULL,NULL,100.76,NULL);
INSERT INTO "specimens" VALUES(59,1,NULL,NULL,1,60,59,0,NULL,'59',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1042.5,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.76,NULL,NULL,NULL,NULL,NULL,109.21,NULL);
INSERT INTO "specimens" VALUES(60,1,NULL,NULL,1,61,60,0,NULL,'60',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1042.5,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.46,NULL,NULL,NULL,NULL,NULL,101.0,NULL);
INSERT INTO "specimens" VALUES(61,1,NULL,NULL,1,62,61,0,NULL,'61',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1042.5,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,82.65,NULL,NULL,NULL,NULL,NULL,118.92,NULL);
INSERT INTO "specimens" VALUES(62,1,NULL,NULL,1,63,62,0,NULL,'62',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.0,NULL,356.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1068.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.03,NULL,NULL,NULL,NULL,NULL,96.0,NULL);
INSERT INTO "specimens" VALUES(63,1,NULL,NULL,1,64,63,0,NULL,'63',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.0,NULL,356.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1068.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.03,NULL,NULL,NULL,NULL,NULL,97.1,NULL);
INSERT INTO "specimens" VALUES(64,1,NULL,NULL,1,65,64,0,NULL,'64',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.0,NULL,356.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1068.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.49,NULL,NULL,NULL,NULL,NULL,87.4,NULL);
INSERT INTO "specimens" VALUES(65,1,NULL,NULL,1,66,65,0,NULL,'65',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.0,NULL,356.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1068.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.49,NULL,NULL,NULL,NULL,NULL,94.4,NULL);
INSERT INTO "specimens" VALUES(66,1,NULL,NULL,1,67,66,0,NULL,'66',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.0,NULL,356.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1068.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.61,NULL,NULL,NULL,NULL,NULL,99.4,NULL);
INSERT INTO "specimens" VALUES(67,1,NULL,NULL,1,68,67,0,NULL,'67',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.0,NULL,356.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1068.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.61,NULL,NULL,NULL,NULL,NULL,96.4,NULL);
INSERT INTO "specimens" VALUES(68,1,NULL,NULL,1,69,68,0,NULL,'68',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,177.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,531.0,NULL,NULL,NULL,NULL,NULL,314.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.25,NULL,NULL,NULL,NULL,NULL,26.5,NULL);
INSERT INTO "specimens" VALUES(69,1,NULL,NULL,1,70,69,0,NULL,'69',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,177.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,531.0,NULL,NULL,NULL,NULL,NULL,314.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.25,NULL,NULL,NULL,NULL,NULL,23.2,NULL);
INSERT INTO "specimens" VALUES(70,1,NULL,NULL,1,71,70,0,NULL,'70',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,177.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,531.0,NULL,NULL,NULL,NULL,NULL,314.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.69,NULL,NULL,NULL,NULL,NULL,21.4,NULL);
INSERT INTO "specimens" VALUES(71,1,NULL,NULL,1,72,71,0,NULL,'71',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,170.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,510.0,NULL,NULL,NULL,NULL,NULL,628.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.73,NULL,NULL,NULL,NULL,NULL,47.8,NULL);
INSERT INTO "specimens" VALUES(72,1,NULL,NULL,1,73,72,0,NULL,'72',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,170.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,510.0,NULL,NULL,NULL,NULL,NULL,628.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.73,NULL,NULL,NULL,NULL,NULL,47.8,NULL);
INSERT INTO "specimens" VALUES(73,1,NULL,NULL,1,74,73,0,NULL,'73',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,170.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,510.0,NULL,NULL,NULL,NULL,NULL,628.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.37,NULL,NULL,NULL,NULL,NULL,55.0,NULL);
INSERT INTO "specimens" VALUES(74,1,NULL,NULL,1,75,74,0,NULL,'74',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,170.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,510.0,NULL,NULL,NULL,NULL,NULL,628.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.37,NULL,NULL,NULL,NULL,NULL,56.0,NULL);
INSERT INTO "specimens" VALUES(75,1,NULL,NULL,1,76,75,0,NULL,'75',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,227.86,NULL);
INSERT INTO "specimens" VALUES(76,1,NULL,NULL,1,77,76,0,NULL,'76',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,93.1,NULL,NULL,NULL,NULL,NULL,193.0,NULL);
INSERT INTO "specimens" VALUES(77,1,NULL,NULL,1,78,77,0,NULL,'77',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.05,NULL,NULL,NULL,NULL,NULL,206.86,NULL);
INSERT INTO "specimens" VALUES(78,1,NULL,NULL,1,79,78,0,NULL,'78',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.05,NULL,NULL,NULL,NULL,NULL,225.86,NULL);
INSERT INTO "specimens" VALUES(79,1,NULL,NULL,1,80,79,0,NULL,'79',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,251.86,NULL);
INSERT INTO "specimens" VALUES(80,1,NULL,NULL,1,81,80,0,NULL,'80',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,93.1,NULL,NULL,NULL,NULL,NULL,219.86,NULL);
INSERT INTO "specimens" VALUES(81,1,NULL,NULL,1,82,81,0,NULL,'81',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,925.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2662.0,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.05,NULL,NULL,NULL,NULL,NULL,237.86,NULL);
INSERT INTO "specimens" VALUES(82,1,NULL,NULL,1,83,82,0,NULL,'82',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,838.2,NULL,NULL,NULL,NULL,NULL,380.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.94,NULL,NULL,NULL,NULL,NULL,42.36,NULL);
INSERT INTO "specimens" VALUES(83,1,NULL,NULL,1,84,83,0,NULL,'83',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,838.2,NULL,NULL,NULL,NULL,NULL,1289.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.36,NULL,NULL,NULL,NULL,NULL,59.49,NULL);
INSERT INTO "specimens" VALUES(84,1,NULL,NULL,1,85,84,0,NULL,'84',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1092.2,NULL,NULL,NULL,NULL,NULL,1289.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.03,NULL,NULL,NULL,NULL,NULL,47.62,NULL);
INSERT INTO "specimens" VALUES(85,1,NULL,NULL,1,86,85,0,NULL,'85',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1346.2,NULL,NULL,NULL,NULL,NULL,1289.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.14,NULL,NULL,NULL,NULL,NULL,55.55,NULL);
INSERT INTO "specimens" VALUES(86,1,NULL,NULL,1,87,86,0,NULL,'86',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,273.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1092.2,NULL,NULL,NULL,NULL,NULL,451.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.0,NULL,NULL,NULL,NULL,NULL,46.12,NULL);
INSERT INTO "specimens" VALUES(87,1,NULL,NULL,1,88,87,0,NULL,'87',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,269.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1079.5,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.0,NULL,NULL,NULL,NULL,NULL,49.0,NULL);
INSERT INTO "specimens" VALUES(88,1,NULL,NULL,1,89,88,0,NULL,'88',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,268.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1073.2,NULL,NULL,NULL,NULL,NULL,1164.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.0,NULL,NULL,NULL,NULL,NULL,64.78,NULL);
INSERT INTO "specimens" VALUES(89,1,NULL,NULL,1,90,89,0,NULL,'89',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,269.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1079.5,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.24,NULL,NULL,NULL,NULL,NULL,58.75,NULL);
INSERT INTO "specimens" VALUES(90,1,NULL,NULL,1,91,90,0,NULL,'90',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,268.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1073.2,NULL,NULL,NULL,NULL,NULL,1164.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.24,NULL,NULL,NULL,NULL,NULL,66.99,NULL);
INSERT INTO "specimens" VALUES(91,1,NULL,NULL,1,92,91,0,NULL,'91',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1066.8,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.24,NULL,NULL,NULL,NULL,NULL,76.25,NULL);
INSERT INTO "specimens" VALUES(92,1,NULL,NULL,1,93,92,0,NULL,'92',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,268.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1073.2,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,75.34,NULL,NULL,NULL,NULL,NULL,63.67,NULL);
INSERT INTO "specimens" VALUES(93,1,NULL,NULL,1,94,93,0,NULL,'93',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,268.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1073.2,NULL,NULL,NULL,NULL,NULL,1164.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,75.34,NULL,NULL,NULL,NULL,NULL,67.67,NULL);
INSERT INTO "specimens" VALUES(94,1,NULL,NULL,1,95,94,0,NULL,'94',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,800.0,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,102.6,NULL,NULL,NULL,NULL,NULL,109.63,NULL);
INSERT INTO "specimens" VALUES(95,1,NULL,NULL,1,96,95,0,NULL,'95',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,268.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,913.9,NULL,NULL,NULL,NULL,NULL,640.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.31,NULL,NULL,NULL,NULL,NULL,41.18,NULL);
INSERT INTO "specimens" VALUES(96,1,NULL,NULL,1,97,96,0,NULL,'96',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,268.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,913.9,NULL,NULL,NULL,NULL,NULL,640.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.32,NULL,NULL,NULL,NULL,NULL,44.72,NULL);
INSERT INTO "specimens" VALUES(97,1,NULL,NULL,1,98,97,0,NULL,'97',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,268.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,913.9,NULL,NULL,NULL,NULL,NULL,882.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.26,NULL,NULL,NULL,NULL,NULL,57.17,NULL);
INSERT INTO "specimens" VALUES(98,1,NULL,NULL,1,99,98,0,NULL,'98',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,190.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,475.0,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.48,NULL,NULL,NULL,NULL,NULL,123.73,NULL);
INSERT INTO "specimens" VALUES(99,1,NULL,NULL,1,100,99,0,NULL,'99',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,190.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,475.0,NULL,NULL,NULL,NULL,NULL,900.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.48,NULL,NULL,NULL,NULL,NULL,104.63,NULL);
INSERT INTO "specimens" VALUES(100,1,NULL,NULL,1,101,100,0,NULL,'100',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,190.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,475.0,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,55.62,NULL,NULL,NULL,NULL,NULL,136.33,NULL);
INSERT INTO "specimens" VALUES(101,1,NULL,NULL,1,102,101,0,NULL,'101',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,190.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,475.0,NULL,NULL,NULL,NULL,NULL,900.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,55.62,NULL,NULL,NULL,NULL,NULL,106.93,NULL);
INSERT INTO "specimens" VALUES(102,1,NULL,NULL,1,103,102,0,NULL,'102',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,153.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,616.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,85.6,NULL,NULL,NULL,NULL,NULL,70.94,NULL);
INSERT INTO "specimens" VALUES(103,1,NULL,NULL,1,104,103,0,NULL,'103',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,152.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,1005.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,86.64,NULL,NULL,NULL,NULL,NULL,75.93,NULL);
INSERT INTO "specimens" VALUES(104,1,NULL,NULL,1,105,104,0,NULL,'104',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,146.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,1847.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,89.02,NULL,NULL,NULL,NULL,NULL,99.26,NULL);
INSERT INTO "specimens" VALUES(105,1,NULL,NULL,1,106,105,0,NULL,'105',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,348.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1230.0,NULL,NULL,NULL,NULL,NULL,1963.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,86.69,NULL,NULL,NULL,NULL,NULL,193.98,NULL);
INSERT INTO "specimens" VALUES(106,1,NULL,NULL,1,107,106,0,NULL,'106',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,328.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1230.0,NULL,NULL,NULL,NULL,NULL,3695.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,89.4,NULL,NULL,NULL,NULL,NULL,233.15,NULL);
INSERT INTO "specimens" VALUES(107,1,NULL,NULL,1,108,107,0,NULL,'107',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,718.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2630.0,NULL,NULL,NULL,NULL,NULL,3695.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,89.04,NULL,NULL,NULL,NULL,NULL,270.25,NULL);
INSERT INTO "specimens" VALUES(108,1,NULL,NULL,1,109,108,0,NULL,'108',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,746.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2630.0,NULL,NULL,NULL,NULL,NULL,1847.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,89.68,NULL,NULL,NULL,NULL,NULL,215.06,NULL);
INSERT INTO "specimens" VALUES(109,1,NULL,NULL,1,110,109,0,NULL,'109',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,690.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2630.0,NULL,NULL,NULL,NULL,NULL,7389.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,89.4,NULL,NULL,NULL,NULL,NULL,393.06,NULL);
INSERT INTO "specimens" VALUES(110,1,NULL,NULL,1,111,110,0,NULL,'110',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,152.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,1005.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,105.36,NULL,NULL,NULL,NULL,NULL,90.97,NULL);
INSERT INTO "specimens" VALUES(111,1,NULL,NULL,1,112,111,0,NULL,'111',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,146.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,1847.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,105.36,NULL,NULL,NULL,NULL,NULL,123.01,NULL);
INSERT INTO "specimens" VALUES(112,1,NULL,NULL,1,113,112,0,NULL,'112',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,191.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.16,NULL,NULL,NULL,NULL,NULL,56.56,NULL);
INSERT INTO "specimens" VALUES(113,1,NULL,NULL,1,114,113,0,NULL,'113',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,193.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.16,NULL,NULL,NULL,NULL,NULL,54.07,NULL);
INSERT INTO "specimens" VALUES(114,1,NULL,NULL,1,115,114,0,NULL,'114',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,191.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.55,NULL,NULL,NULL,NULL,NULL,49.57,NULL);
INSERT INTO "specimens" VALUES(115,1,NULL,NULL,1,116,115,0,NULL,'115',NULL,NULL,NULL,NULL,NULL,NULL,NULL,157.0,NULL,192.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,667.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.55,NULL,NULL,NULL,NULL,NULL,54.07,NULL);
INSERT INTO "specimens" VALUES(116,1,NULL,NULL,1,117,116,0,NULL,'116',NULL,NULL,NULL,NULL,NULL,NULL,NULL,163.0,NULL,191.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,81.89,NULL,NULL,NULL,NULL,NULL,83.09,NULL);
INSERT INTO "specimens" VALUES(117,1,NULL,NULL,1,118,117,0,NULL,'117',NULL,NULL,NULL,NULL,NULL,NULL,NULL,158.0,NULL,193.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,81.89,NULL,NULL,NULL,NULL,NULL,77.08,NULL);
INSERT INTO "specimens" VALUES(118,1,NULL,NULL,1,119,118,0,NULL,'118',NULL,NULL,NULL,NULL,NULL,NULL,NULL,157.0,NULL,191.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,42.66,NULL,NULL,NULL,NULL,NULL,59.57,NULL);
INSERT INTO "specimens" VALUES(119,1,NULL,NULL,1,120,119,0,NULL,'119',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.0,NULL,193.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,42.66,NULL,NULL,NULL,NULL,NULL,63.57,NULL);
INSERT INTO "specimens" VALUES(120,1,NULL,NULL,1,121,120,0,NULL,'120',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.0,NULL,193.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.37,NULL,NULL,NULL,NULL,NULL,69.57,NULL);
INSERT INTO "specimens" VALUES(121,1,NULL,NULL,1,122,121,0,NULL,'121',NULL,NULL,NULL,NULL,NULL,NULL,NULL,158.0,NULL,192.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.37,NULL,NULL,NULL,NULL,NULL,76.08,NULL);
INSERT INTO "specimens" VALUES(122,1,NULL,NULL,1,123,122,0,NULL,'122',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,192.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,58.71,NULL,NULL,NULL,NULL,NULL,71.57,NULL);
INSERT INTO "specimens" VALUES(123,1,NULL,NULL,1,124,123,0,NULL,'123',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.0,NULL,196.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,58.71,NULL,NULL,NULL,NULL,NULL,70.07,NULL);
INSERT INTO "specimens" VALUES(124,1,NULL,NULL,1,125,124,0,NULL,'124',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.0,NULL,193.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.65,NULL,NULL,NULL,NULL,NULL,77.07,NULL);
INSERT INTO "specimens" VALUES(125,1,NULL,NULL,1,126,125,0,NULL,'125',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,195.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,678.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,65.65,NULL,NULL,NULL,NULL,NULL,74.57,NULL);
INSERT INTO "specimens" VALUES(126,1,NULL,NULL,1,127,126,0,NULL,'126',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,193.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.76,NULL,NULL,NULL,NULL,NULL,89.1,NULL);
INSERT INTO "specimens" VALUES(127,1,NULL,NULL,1,128,127,0,NULL,'127',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,195.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.76,NULL,NULL,NULL,NULL,NULL,90.52,NULL);
INSERT INTO "specimens" VALUES(128,1,NULL,NULL,1,129,128,0,NULL,'128',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,195.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.42,NULL,NULL,NULL,NULL,NULL,82.1,NULL);
INSERT INTO "specimens" VALUES(129,1,NULL,NULL,1,130,129,0,NULL,'129',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.0,NULL,195.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,62.42,NULL,NULL,NULL,NULL,NULL,79.6,NULL);
INSERT INTO "specimens" VALUES(130,1,NULL,NULL,1,131,130,0,NULL,'130',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,195.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,55.39,NULL,NULL,NULL,NULL,NULL,78.53,NULL);
INSERT INTO "specimens" VALUES(131,1,NULL,NULL,1,132,131,0,NULL,'131',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,195.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,700.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,55.39,NULL,NULL,NULL,NULL,NULL,83.06,NULL);
INSERT INTO "specimens" VALUES(132,1,NULL,NULL,1,133,132,0,NULL,'132',NULL,NULL,NULL,NULL,NULL,NULL,NULL,100.0,NULL,370.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1255.0,NULL,NULL,NULL,NULL,NULL,628.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.63,NULL,NULL,NULL,NULL,NULL,44.97,NULL);
INSERT INTO "specimens" VALUES(133,1,NULL,NULL,1,134,133,0,NULL,'133',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1320.8,NULL,NULL,NULL,NULL,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.42,NULL,NULL,NULL,NULL,NULL,43.77,NULL);
INSERT INTO "specimens" VALUES(134,1,NULL,NULL,1,135,134,0,NULL,'134',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1320.8,NULL,NULL,NULL,NULL,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.17,NULL,NULL,NULL,NULL,NULL,40.99,NULL);
INSERT INTO "specimens" VALUES(135,1,NULL,NULL,1,136,135,0,NULL,'135',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1320.8,NULL,NULL,NULL,NULL,NULL,1424.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.29,NULL,NULL,NULL,NULL,NULL,53.36,NULL);
INSERT INTO "specimens" VALUES(136,1,NULL,NULL,1,137,136,0,NULL,'136',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,660.4,NULL,NULL,NULL,NULL,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.63,NULL,NULL,NULL,NULL,NULL,46.77,NULL);
INSERT INTO "specimens" VALUES(137,1,NULL,NULL,1,138,137,0,NULL,'137',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,267.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1321.0,NULL,NULL,NULL,NULL,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.96,NULL,NULL,NULL,NULL,NULL,43.51,NULL);
INSERT INTO "specimens" VALUES(138,1,NULL,NULL,1,139,138,0,NULL,'138',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,267.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1321.0,NULL,NULL,NULL,NULL,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.02,NULL,NULL,NULL,NULL,NULL,40.71,NULL);
INSERT INTO "specimens" VALUES(139,1,NULL,NULL,1,140,139,0,NULL,'139',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,267.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1321.0,NULL,NULL,NULL,NULL,NULL,901.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.84,NULL,NULL,NULL,NULL,NULL,53.11,NULL);
INSERT INTO "specimens" VALUES(140,1,NULL,NULL,1,141,140,0,NULL,'140',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.4,NULL,274.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1627.6,NULL,NULL,NULL,NULL,NULL,1161.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.14,NULL,NULL,NULL,NULL,NULL,52.58,NULL);
INSERT INTO "specimens" VALUES(141,1,NULL,NULL,1,142,141,0,NULL,'141',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.0,NULL,271.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,813.8,NULL,NULL,NULL,NULL,NULL,1161.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.08,NULL,NULL,NULL,NULL,NULL,65.93,NULL);
INSERT INTO "specimens" VALUES(142,1,NULL,NULL,1,143,142,0,NULL,'142',NULL,NULL,NULL,NULL,NULL,NULL,NULL,151.1,NULL,271.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1085.1,NULL,NULL,NULL,NULL,NULL,1161.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.08,NULL,NULL,NULL,NULL,NULL,56.3,NULL);
INSERT INTO "specimens" VALUES(143,1,NULL,NULL,1,144,143,0,NULL,'143',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.4,NULL,275.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,678.2,NULL,NULL,NULL,NULL,NULL,1161.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.04,NULL,NULL,NULL,NULL,NULL,73.62,NULL);
INSERT INTO "specimens" VALUES(144,1,NULL,NULL,1,145,144,0,NULL,'144',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.2,NULL,275.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1085.1,NULL,NULL,NULL,NULL,NULL,1161.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.04,NULL,NULL,NULL,NULL,NULL,57.39,NULL);
INSERT INTO "specimens" VALUES(145,1,NULL,NULL,1,146,145,0,NULL,'145',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,276.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,815.3,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.88,NULL,NULL,NULL,NULL,NULL,63.46,NULL);
INSERT INTO "specimens" VALUES(146,1,NULL,NULL,1,147,146,0,NULL,'146',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.2,NULL,274.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,679.5,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.9,NULL,NULL,NULL,NULL,NULL,77.18,NULL);
INSERT INTO "specimens" VALUES(147,1,NULL,NULL,1,148,147,0,NULL,'147',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,271.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,679.5,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.9,NULL,NULL,NULL,NULL,NULL,78.06,NULL);
INSERT INTO "specimens" VALUES(148,1,NULL,NULL,1,149,148,0,NULL,'148',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.4,NULL,542.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2170.2,NULL,NULL,NULL,NULL,NULL,2323.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.9,NULL,NULL,NULL,NULL,NULL,96.79,NULL);
INSERT INTO "specimens" VALUES(149,1,NULL,NULL,1,150,149,0,NULL,'149',NULL,NULL,NULL,NULL,NULL,NULL,NULL,149.6,NULL,552.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1358.9,NULL,NULL,NULL,NULL,NULL,2329.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.62,NULL,NULL,NULL,NULL,NULL,114.91,NULL);
INSERT INTO "specimens" VALUES(150,1,NULL,NULL,1,151,150,0,NULL,'150',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.9,NULL,544.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1627.6,NULL,NULL,NULL,NULL,NULL,2245.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.01,NULL,NULL,NULL,NULL,NULL,105.08,NULL);
INSERT INTO "specimens" VALUES(151,1,NULL,NULL,1,152,151,0,NULL,'151',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,523.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1630.7,NULL,NULL,NULL,NULL,NULL,2265.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.88,NULL,NULL,NULL,NULL,NULL,110.59,NULL);
INSERT INTO "specimens" VALUES(152,1,NULL,NULL,1,153,152,0,NULL,'152',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,524.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1630.7,NULL,NULL,NULL,NULL,NULL,2265.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.94,NULL,NULL,NULL,NULL,NULL,110.81,NULL);
INSERT INTO "specimens" VALUES(153,1,NULL,NULL,1,154,153,0,NULL,'153',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,517.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1358.9,NULL,NULL,NULL,NULL,NULL,2265.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.22,NULL,NULL,NULL,NULL,NULL,117.41,NULL);
INSERT INTO "specimens" VALUES(154,1,NULL,NULL,1,155,154,0,NULL,'154',NULL,NULL,NULL,NULL,NULL,NULL,NULL,610.9,NULL,270.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1358.9,NULL,NULL,NULL,NULL,NULL,4510.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.62,NULL,NULL,NULL,NULL,NULL,232.82,NULL);
INSERT INTO "specimens" VALUES(155,1,NULL,NULL,1,156,155,0,NULL,'155',NULL,NULL,NULL,NULL,NULL,NULL,NULL,612.1,NULL,271.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1087.1,NULL,NULL,NULL,NULL,NULL,4510.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.81,NULL,NULL,NULL,NULL,NULL,210.56,NULL);
INSERT INTO "specimens" VALUES(156,1,NULL,NULL,1,157,156,0,NULL,'156',NULL,NULL,NULL,NULL,NULL,NULL,NULL,612.1,NULL,270.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,815.3,NULL,NULL,NULL,NULL,NULL,4510.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.81,NULL,NULL,NULL,NULL,NULL,253.96,NULL);
INSERT INTO "specimens" VALUES(157,1,NULL,NULL,1,158,157,0,NULL,'157',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,271.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,678.2,NULL,NULL,NULL,NULL,NULL,774.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.3,NULL,NULL,NULL,NULL,NULL,52.26,NULL);
INSERT INTO "specimens" VALUES(158,1,NULL,NULL,1,159,158,0,NULL,'158',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,271.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,678.2,NULL,NULL,NULL,NULL,NULL,774.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.71,NULL,NULL,NULL,NULL,NULL,55.15,NULL);
INSERT INTO "specimens" VALUES(159,1,NULL,NULL,1,160,159,0,NULL,'159',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,271.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1220.7,NULL,NULL,NULL,NULL,NULL,774.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.32,NULL,NULL,NULL,NULL,NULL,44.11,NULL);
INSERT INTO "specimens" VALUES(160,1,NULL,NULL,1,161,160,0,NULL,'160',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,271.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1220.7,NULL,NULL,NULL,NULL,NULL,774.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.91,NULL,NULL,NULL,NULL,NULL,47.45,NULL);
INSERT INTO "specimens" VALUES(161,1,NULL,NULL,1,162,161,0,NULL,'161',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.2,NULL,269.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,952.5,NULL,NULL,NULL,NULL,NULL,761.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.77,NULL,NULL,NULL,NULL,NULL,45.98,NULL);
INSERT INTO "specimens" VALUES(162,1,NULL,NULL,1,163,162,0,NULL,'162',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.9,NULL,273.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,952.5,NULL,NULL,NULL,NULL,NULL,761.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.77,NULL,NULL,NULL,NULL,NULL,52.64,NULL);
INSERT INTO "specimens" VALUES(163,1,NULL,NULL,1,164,163,0,NULL,'163',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.7,NULL,268.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1356.4,NULL,NULL,NULL,NULL,NULL,748.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.23,NULL,NULL,NULL,NULL,NULL,50.03,NULL);
INSERT INTO "specimens" VALUES(164,1,NULL,NULL,1,165,164,0,NULL,'164',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.7,NULL,271.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1085.1,NULL,NULL,NULL,NULL,NULL,748.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.35,NULL,NULL,NULL,NULL,NULL,56.51,NULL);
INSERT INTO "specimens" VALUES(165,1,NULL,NULL,1,166,165,0,NULL,'165',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.7,NULL,275.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,815.3,NULL,NULL,NULL,NULL,NULL,761.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.3,NULL,NULL,NULL,NULL,NULL,54.08,NULL);
INSERT INTO "specimens" VALUES(166,1,NULL,NULL,1,167,166,0,NULL,'166',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.4,NULL,277.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,678.2,NULL,NULL,NULL,NULL,NULL,768.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.89,NULL,NULL,NULL,NULL,NULL,57.61,NULL);
INSERT INTO "specimens" VALUES(167,1,NULL,NULL,1,168,167,0,NULL,'167',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.9,NULL,277.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,813.8,NULL,NULL,NULL,NULL,NULL,768.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.89,NULL,NULL,NULL,NULL,NULL,52.12,NULL);
INSERT INTO "specimens" VALUES(168,1,NULL,NULL,1,169,168,0,NULL,'168',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.2,NULL,275.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1085.1,NULL,NULL,NULL,NULL,NULL,768.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.89,NULL,NULL,NULL,NULL,NULL,48.38,NULL);
INSERT INTO "specimens" VALUES(169,1,NULL,NULL,1,170,169,0,NULL,'169',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.4,NULL,273.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,679.5,NULL,NULL,NULL,NULL,NULL,755.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,54.25,NULL);
INSERT INTO "specimens" VALUES(170,1,NULL,NULL,1,171,170,0,NULL,'170',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.7,NULL,272.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1627.6,NULL,NULL,NULL,NULL,NULL,1123.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.23,NULL,NULL,NULL,NULL,NULL,51.31,NULL);
INSERT INTO "specimens" VALUES(171,1,NULL,NULL,1,172,171,0,NULL,'171',NULL,NULL,NULL,NULL,NULL,NULL,NULL,156.7,NULL,275.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1220.7,NULL,NULL,NULL,NULL,NULL,1155.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.94,NULL,NULL,NULL,NULL,NULL,61.27,NULL);
INSERT INTO "specimens" VALUES(172,1,NULL,NULL,1,173,172,0,NULL,'172',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.4,NULL,271.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,679.5,NULL,NULL,NULL,NULL,NULL,1123.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.41,NULL,NULL,NULL,NULL,NULL,79.85,NULL);
INSERT INTO "specimens" VALUES(173,1,NULL,NULL,1,174,173,0,NULL,'173',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.2,NULL,269.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,815.3,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.41,NULL,NULL,NULL,NULL,NULL,58.13,NULL);
INSERT INTO "specimens" VALUES(174,1,NULL,NULL,1,175,174,0,NULL,'174',NULL,NULL,NULL,NULL,NULL,NULL,NULL,155.2,NULL,273.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,815.3,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.41,NULL,NULL,NULL,NULL,NULL,61.47,NULL);
INSERT INTO "specimens" VALUES(175,1,NULL,NULL,1,176,175,0,NULL,'175',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.2,NULL,275.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1223.0,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.86,NULL,NULL,NULL,NULL,NULL,58.58,NULL);
INSERT INTO "specimens" VALUES(176,1,NULL,NULL,1,177,176,0,NULL,'176',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.4,NULL,271.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,679.5,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,82.74,NULL);
INSERT INTO "specimens" VALUES(177,1,NULL,NULL,1,178,177,0,NULL,'177',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.4,NULL,273.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,679.5,NULL,NULL,NULL,NULL,NULL,1129.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,66.73,NULL);
INSERT INTO "specimens" VALUES(178,1,NULL,NULL,1,179,178,0,NULL,'178',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,279.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1359.4,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.49,NULL,NULL,NULL,NULL,NULL,53.31,NULL);
INSERT INTO "specimens" VALUES(179,1,NULL,NULL,1,180,179,0,NULL,'179',NULL,NULL,NULL,NULL,NULL,NULL,NULL,154.9,NULL,276.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,816.0,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.84,NULL,NULL,NULL,NULL,NULL,64.36,NULL);
INSERT INTO "specimens" VALUES(180,1,NULL,NULL,1,181,180,0,NULL,'180',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,276.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,816.7,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.29,NULL,NULL,NULL,NULL,NULL,57.68,NULL);
INSERT INTO "specimens" VALUES(181,1,NULL,NULL,1,182,181,0,NULL,'181',NULL,NULL,NULL,NULL,NULL,NULL,NULL,151.6,NULL,280.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1358.8,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.22,NULL,NULL,NULL,NULL,NULL,55.53,NULL);
INSERT INTO "specimens" VALUES(182,1,NULL,NULL,1,183,182,0,NULL,'182',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,270.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1359.2,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.15,NULL,NULL,NULL,NULL,NULL,55.76,NULL);
INSERT INTO "specimens" VALUES(183,1,NULL,NULL,1,184,183,0,NULL,'183',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,269.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1358.4,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.72,NULL,NULL,NULL,NULL,NULL,53.75,NULL);
INSERT INTO "specimens" VALUES(184,1,NULL,NULL,1,185,184,0,NULL,'184',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1357.2,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.48,NULL,NULL,NULL,NULL,NULL,54.42,NULL);
INSERT INTO "specimens" VALUES(185,1,NULL,NULL,1,186,185,0,NULL,'185',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,287.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,812.3,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.11,NULL,NULL,NULL,NULL,NULL,50.56,NULL);
INSERT INTO "specimens" VALUES(186,1,NULL,NULL,1,187,186,0,NULL,'186',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.9,NULL,273.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,813.7,NULL,NULL,NULL,NULL,NULL,1156.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.9,NULL,NULL,NULL,NULL,NULL,63.0,NULL);
INSERT INTO "specimens" VALUES(187,1,NULL,NULL,1,188,187,0,NULL,'187',NULL,NULL,NULL,NULL,NULL,NULL,NULL,176.0,NULL,500.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.94,NULL,NULL,NULL,NULL,NULL,85.03,NULL);
INSERT INTO "specimens" VALUES(188,1,NULL,NULL,1,189,188,0,NULL,'188',NULL,NULL,NULL,NULL,NULL,NULL,NULL,176.0,NULL,500.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.94,NULL,NULL,NULL,NULL,NULL,104.03,NULL);
INSERT INTO "specimens" VALUES(189,1,NULL,NULL,1,190,189,0,NULL,'189',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,810.0,NULL,NULL,NULL,NULL,NULL,860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,71.35,NULL);
INSERT INTO "specimens" VALUES(190,1,NULL,NULL,1,191,190,0,NULL,'190',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,810.0,NULL,NULL,NULL,NULL,NULL,860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,72.26,NULL);
INSERT INTO "specimens" VALUES(191,1,NULL,NULL,1,192,191,0,NULL,'191',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,272.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,816.0,NULL,NULL,NULL,NULL,NULL,468.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,58.93,NULL);
INSERT INTO "specimens" VALUES(192,1,NULL,NULL,1,193,192,0,NULL,'192',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,272.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,816.0,NULL,NULL,NULL,NULL,NULL,468.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,57.08,NULL);
INSERT INTO "specimens" VALUES(193,1,NULL,NULL,1,194,193,0,NULL,'193',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,267.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,801.0,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,78.72,NULL);
INSERT INTO "specimens" VALUES(194,1,NULL,NULL,1,195,194,0,NULL,'194',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,267.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,801.0,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,79.18,NULL);
INSERT INTO "specimens" VALUES(195,1,NULL,NULL,1,196,195,0,NULL,'195',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,255.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,765.0,NULL,NULL,NULL,NULL,NULL,2027.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,90.36,NULL);
INSERT INTO "specimens" VALUES(196,1,NULL,NULL,1,197,196,0,NULL,'196',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,255.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,765.0,NULL,NULL,NULL,NULL,NULL,2027.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,95.99,NULL);
INSERT INTO "specimens" VALUES(197,1,NULL,NULL,1,198,197,0,NULL,'197',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1215.0,NULL,NULL,NULL,NULL,NULL,860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,67.46,NULL);
INSERT INTO "specimens" VALUES(198,1,NULL,NULL,1,199,198,0,NULL,'198',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1215.0,NULL,NULL,NULL,NULL,NULL,860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,64.71,NULL);
INSERT INTO "specimens" VALUES(199,1,NULL,NULL,1,200,199,0,NULL,'199',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1620.0,NULL,NULL,NULL,NULL,NULL,860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,60.37,NULL);
INSERT INTO "specimens" VALUES(200,1,NULL,NULL,1,201,200,0,NULL,'200',NULL,NULL,NULL,NULL,NULL,NULL,NULL,170.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1620.0,NULL,NULL,NULL,NULL,NULL,860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,62.2,NULL);
INSERT INTO "specimens" VALUES(201,1,NULL,NULL,1,202,201,0,NULL,'201',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,550.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1650.0,NULL,NULL,NULL,NULL,NULL,3097.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,230.96,NULL);
INSERT INTO "specimens" VALUES(202,1,NULL,NULL,1,203,202,0,NULL,'202',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,550.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1650.0,NULL,NULL,NULL,NULL,NULL,3097.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,219.41,NULL);
INSERT INTO "specimens" VALUES(203,1,NULL,NULL,1,204,203,0,NULL,'203',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,915.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2745.0,NULL,NULL,NULL,NULL,NULL,5139.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,284.93,NULL);
INSERT INTO "specimens" VALUES(204,1,NULL,NULL,1,205,204,0,NULL,'204',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,915.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2745.0,NULL,NULL,NULL,NULL,NULL,5139.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,49.4,NULL,NULL,NULL,NULL,NULL,345.32,NULL);
INSERT INTO "specimens" VALUES(205,1,NULL,NULL,1,206,205,0,NULL,'205',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,313.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.7,NULL,NULL,NULL,NULL,NULL,74.38,NULL);
INSERT INTO "specimens" VALUES(206,1,NULL,NULL,1,207,206,0,NULL,'206',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,237.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.57,NULL,NULL,NULL,NULL,NULL,64.72,NULL);
INSERT INTO "specimens" VALUES(207,1,NULL,NULL,1,208,207,0,NULL,'207',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,316.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.49,NULL,NULL,NULL,NULL,NULL,73.91,NULL);
INSERT INTO "specimens" VALUES(208,1,NULL,NULL,1,209,208,0,NULL,'208',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,316.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.97,NULL,NULL,NULL,NULL,NULL,60.88,NULL);
INSERT INTO "specimens" VALUES(209,1,NULL,NULL,1,210,209,0,NULL,'209',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,239.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,641.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.1,NULL,NULL,NULL,NULL,NULL,42.52,NULL);
INSERT INTO "specimens" VALUES(210,1,NULL,NULL,1,211,210,0,NULL,'210',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,242.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.9,NULL,NULL,NULL,NULL,NULL,44.63,NULL);
INSERT INTO "specimens" VALUES(211,1,NULL,NULL,1,212,211,0,NULL,'211',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1155.7,NULL,NULL,NULL,NULL,NULL,507.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.88,NULL,NULL,NULL,NULL,NULL,38.35,NULL);
INSERT INTO "specimens" VALUES(212,1,NULL,NULL,1,213,212,0,NULL,'212',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1155.7,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.69,NULL,NULL,NULL,NULL,NULL,54.35,NULL);
INSERT INTO "specimens" VALUES(213,1,NULL,NULL,1,214,213,0,NULL,'213',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,252.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2070.1,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.83,NULL,NULL,NULL,NULL,NULL,42.58,NULL);
INSERT INTO "specimens" VALUES(214,1,NULL,NULL,1,215,214,0,NULL,'214',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2070.1,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.31,NULL,NULL,NULL,NULL,NULL,41.26,NULL);
INSERT INTO "specimens" VALUES(215,1,NULL,NULL,1,216,215,0,NULL,'215',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,255.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.82,NULL,NULL,NULL,NULL,NULL,56.41,NULL);
INSERT INTO "specimens" VALUES(216,1,NULL,NULL,1,217,216,0,NULL,'216',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.75,NULL,NULL,NULL,NULL,NULL,58.52,NULL);
INSERT INTO "specimens" VALUES(217,1,NULL,NULL,1,218,217,0,NULL,'217',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,255.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1155.7,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.27,NULL,NULL,NULL,NULL,NULL,54.14,NULL);
INSERT INTO "specimens" VALUES(218,1,NULL,NULL,1,219,218,0,NULL,'218',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1155.7,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.96,NULL,NULL,NULL,NULL,NULL,54.81,NULL);
INSERT INTO "specimens" VALUES(219,1,NULL,NULL,1,220,219,0,NULL,'219',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,252.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.19,NULL,NULL,NULL,NULL,NULL,57.59,NULL);
INSERT INTO "specimens" VALUES(220,1,NULL,NULL,1,221,220,0,NULL,'220',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,850.9,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.69,NULL,NULL,NULL,NULL,NULL,60.7,NULL);
INSERT INTO "specimens" VALUES(221,1,NULL,NULL,1,222,221,0,NULL,'221',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,252.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1155.7,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.19,NULL,NULL,NULL,NULL,NULL,55.29,NULL);
INSERT INTO "specimens" VALUES(222,1,NULL,NULL,1,223,222,0,NULL,'222',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1155.7,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.43,NULL,NULL,NULL,NULL,NULL,59.92,NULL);
INSERT INTO "specimens" VALUES(223,1,NULL,NULL,1,224,223,0,NULL,'223',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1460.5,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.49,NULL,NULL,NULL,NULL,NULL,53.7,NULL);
INSERT INTO "specimens" VALUES(224,1,NULL,NULL,1,225,224,0,NULL,'224',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,252.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1460.5,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.58,NULL,NULL,NULL,NULL,NULL,58.14,NULL);
INSERT INTO "specimens" VALUES(225,1,NULL,NULL,1,226,225,0,NULL,'225',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1460.5,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.49,NULL,NULL,NULL,NULL,NULL,63.76,NULL);
INSERT INTO "specimens" VALUES(226,1,NULL,NULL,1,227,226,0,NULL,'226',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,252.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1765.3,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.58,NULL,NULL,NULL,NULL,NULL,53.87,NULL);
INSERT INTO "specimens" VALUES(227,1,NULL,NULL,1,228,227,0,NULL,'227',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1765.3,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.1,NULL,NULL,NULL,NULL,NULL,49.98,NULL);
INSERT INTO "specimens" VALUES(228,1,NULL,NULL,1,229,228,0,NULL,'228',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1460.5,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.94,NULL,NULL,NULL,NULL,NULL,49.08,NULL);
INSERT INTO "specimens" VALUES(229,1,NULL,NULL,1,230,229,0,NULL,'229',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,254.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1460.5,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.08,NULL,NULL,NULL,NULL,NULL,53.05,NULL);
INSERT INTO "specimens" VALUES(230,1,NULL,NULL,1,231,230,0,NULL,'230',NULL,NULL,NULL,NULL,NULL,NULL,NULL,254.0,NULL,455.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1765.3,NULL,NULL,NULL,NULL,NULL,2565.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.36,NULL,NULL,NULL,NULL,NULL,149.97,NULL);
INSERT INTO "specimens" VALUES(231,1,NULL,NULL,1,232,231,0,NULL,'231',NULL,NULL,NULL,NULL,NULL,NULL,NULL,254.0,NULL,455.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1765.3,NULL,NULL,NULL,NULL,NULL,2565.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.36,NULL,NULL,NULL,NULL,NULL,137.29,NULL);
INSERT INTO "specimens" VALUES(232,1,NULL,NULL,1,233,232,0,NULL,'232',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1765.3,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.46,NULL,NULL,NULL,NULL,NULL,53.94,NULL);
INSERT INTO "specimens" VALUES(233,1,NULL,NULL,1,234,233,0,NULL,'233',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,250.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1765.3,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.46,NULL,NULL,NULL,NULL,NULL,53.94,NULL);
INSERT INTO "specimens" VALUES(234,1,NULL,NULL,1,235,234,0,NULL,'234',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,270.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1333.5,NULL,NULL,NULL,NULL,NULL,594.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.81,NULL,NULL,NULL,NULL,NULL,38.2,NULL);
INSERT INTO "specimens" VALUES(235,1,NULL,NULL,1,236,235,0,NULL,'235',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,855.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.55,NULL,NULL,NULL,NULL,NULL,43.18,NULL);
INSERT INTO "specimens" VALUES(236,1,NULL,NULL,1,237,236,0,NULL,'236',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,265.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.73,NULL,NULL,NULL,NULL,NULL,53.83,NULL);
INSERT INTO "specimens" VALUES(237,1,NULL,NULL,1,238,237,0,NULL,'237',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,263.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,1283.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.29,NULL,NULL,NULL,NULL,NULL,56.3,NULL);
INSERT INTO "specimens" VALUES(238,1,NULL,NULL,1,239,238,0,NULL,'238',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,261.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.37,NULL,NULL,NULL,NULL,NULL,50.52,NULL);
INSERT INTO "specimens" VALUES(239,1,NULL,NULL,1,240,239,0,NULL,'239',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,261.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.9,NULL,NULL,NULL,NULL,NULL,50.52,NULL);
INSERT INTO "specimens" VALUES(240,1,NULL,NULL,1,241,240,0,NULL,'240',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,670.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.89,NULL,NULL,NULL,NULL,NULL,81.16,NULL);
INSERT INTO "specimens" VALUES(241,1,NULL,NULL,1,242,241,0,NULL,'241',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,670.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.89,NULL,NULL,NULL,NULL,NULL,86.56,NULL);
INSERT INTO "specimens" VALUES(242,1,NULL,NULL,1,243,242,0,NULL,'242',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,810.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.89,NULL,NULL,NULL,NULL,NULL,59.76,NULL);
INSERT INTO "specimens" VALUES(243,1,NULL,NULL,1,244,243,0,NULL,'243',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,810.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.89,NULL,NULL,NULL,NULL,NULL,75.81,NULL);
INSERT INTO "specimens" VALUES(244,1,NULL,NULL,1,245,244,0,NULL,'244',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1100.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.89,NULL,NULL,NULL,NULL,NULL,59.69,NULL);
INSERT INTO "specimens" VALUES(245,1,NULL,NULL,1,246,245,0,NULL,'245',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1100.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.89,NULL,NULL,NULL,NULL,NULL,67.23,NULL);
INSERT INTO "specimens" VALUES(246,1,NULL,NULL,1,247,246,0,NULL,'246',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,278.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1350.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.61,NULL,NULL,NULL,NULL,NULL,60.85,NULL);
INSERT INTO "specimens" VALUES(247,1,NULL,NULL,1,248,247,0,NULL,'247',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,278.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1350.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.61,NULL,NULL,NULL,NULL,NULL,67.0,NULL);
INSERT INTO "specimens" VALUES(248,1,NULL,NULL,1,249,248,0,NULL,'248',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,278.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1620.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.87,NULL,NULL,NULL,NULL,NULL,63.99,NULL);
INSERT INTO "specimens" VALUES(249,1,NULL,NULL,1,250,249,0,NULL,'249',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,274.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1620.0,NULL,NULL,NULL,NULL,NULL,1062.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.87,NULL,NULL,NULL,NULL,NULL,64.23,NULL);
INSERT INTO "specimens" VALUES(250,1,NULL,NULL,1,251,250,0,NULL,'250',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,210.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,630.0,NULL,NULL,NULL,NULL,NULL,509.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.09,NULL,NULL,NULL,NULL,NULL,46.8,NULL);
INSERT INTO "specimens" VALUES(251,1,NULL,NULL,1,252,251,0,NULL,'251',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,210.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,630.0,NULL,NULL,NULL,NULL,NULL,509.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.09,NULL,NULL,NULL,NULL,NULL,41.6,NULL);
INSERT INTO "specimens" VALUES(252,1,NULL,NULL,1,253,252,0,NULL,'252',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,210.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,630.0,NULL,NULL,NULL,NULL,NULL,509.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.09,NULL,NULL,NULL,NULL,NULL,44.91,NULL);
INSERT INTO "specimens" VALUES(253,1,NULL,NULL,1,254,253,0,NULL,'253',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,840.0,NULL,NULL,NULL,NULL,NULL,938.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.83,NULL,NULL,NULL,NULL,NULL,75.08,NULL);
INSERT INTO "specimens" VALUES(254,1,NULL,NULL,1,255,254,0,NULL,'254',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,840.0,NULL,NULL,NULL,NULL,NULL,938.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.83,NULL,NULL,NULL,NULL,NULL,75.02,NULL);
INSERT INTO "specimens" VALUES(255,1,NULL,NULL,1,256,255,0,NULL,'255',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,840.0,NULL,NULL,NULL,NULL,NULL,938.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.83,NULL,NULL,NULL,NULL,NULL,69.62,NULL);
INSERT INTO "specimens" VALUES(256,1,NULL,NULL,1,257,256,0,NULL,'256',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,300.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,900.0,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.39,NULL,NULL,NULL,NULL,NULL,65.46,NULL);
INSERT INTO "specimens" VALUES(257,1,NULL,NULL,1,258,257,0,NULL,'257',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,450.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1350.0,NULL,NULL,NULL,NULL,NULL,1206.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.39,NULL,NULL,NULL,NULL,NULL,100.48,NULL);
INSERT INTO "specimens" VALUES(258,1,NULL,NULL,1,259,258,0,NULL,'258',NULL,NULL,NULL,NULL,NULL,NULL,NULL,225.0,NULL,600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1800.0,NULL,NULL,NULL,NULL,NULL,1810.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.39,NULL,NULL,NULL,NULL,NULL,150.77,NULL);
INSERT INTO "specimens" VALUES(259,1,NULL,NULL,1,260,259,0,NULL,'259',NULL,NULL,NULL,NULL,NULL,NULL,NULL,190.0,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,750.0,NULL,NULL,NULL,NULL,NULL,1232.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.88,NULL,NULL,NULL,NULL,NULL,92.01,NULL);
INSERT INTO "specimens" VALUES(260,1,NULL,NULL,1,261,260,0,NULL,'260',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,167.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,640.0,NULL,NULL,NULL,NULL,NULL,1232.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.86,NULL,NULL,NULL,NULL,NULL,113.35,NULL);
INSERT INTO "specimens" VALUES(261,1,NULL,NULL,1,262,261,0,NULL,'261',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,167.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,640.0,NULL,NULL,NULL,NULL,NULL,616.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.43,NULL,NULL,NULL,NULL,NULL,86.87,NULL);
INSERT INTO "specimens" VALUES(262,1,NULL,NULL,1,263,262,0,NULL,'262',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,167.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,640.0,NULL,NULL,NULL,NULL,NULL,924.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.06,NULL,NULL,NULL,NULL,NULL,98.64,NULL);
INSERT INTO "specimens" VALUES(263,1,NULL,NULL,1,264,263,0,NULL,'263',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,261.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,774.7,NULL,NULL,NULL,NULL,NULL,1007.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.83,NULL,NULL,NULL,NULL,NULL,60.58,NULL);
INSERT INTO "specimens" VALUES(264,1,NULL,NULL,1,265,264,0,NULL,'264',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,774.7,NULL,NULL,NULL,NULL,NULL,1013.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.48,NULL,NULL,NULL,NULL,NULL,67.26,NULL);
INSERT INTO "specimens" VALUES(265,1,NULL,NULL,1,266,265,0,NULL,'265',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,268.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,774.7,NULL,NULL,NULL,NULL,NULL,1061.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.48,NULL,NULL,NULL,NULL,NULL,76.15,NULL);
INSERT INTO "specimens" VALUES(266,1,NULL,NULL,1,267,266,0,NULL,'266',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,270.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,774.7,NULL,NULL,NULL,NULL,NULL,1140.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.94,NULL,NULL,NULL,NULL,NULL,71.7,NULL);
INSERT INTO "specimens" VALUES(267,1,NULL,NULL,1,268,267,0,NULL,'267',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,774.7,NULL,NULL,NULL,NULL,NULL,760.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.11,NULL,NULL,NULL,NULL,NULL,56.8,NULL);
INSERT INTO "specimens" VALUES(268,1,NULL,NULL,1,269,268,0,NULL,'268',NULL,NULL,NULL,NULL,NULL,NULL,NULL,177.8,NULL,268.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,774.7,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.51,NULL,NULL,NULL,NULL,NULL,60.58,NULL);
INSERT INTO "specimens" VALUES(269,1,NULL,NULL,1,270,269,0,NULL,'269',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.86,NULL,NULL,NULL,NULL,NULL,58.84,NULL);
INSERT INTO "specimens" VALUES(270,1,NULL,NULL,1,271,270,0,NULL,'270',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.5,NULL,NULL,NULL,NULL,NULL,53.28,NULL);
INSERT INTO "specimens" VALUES(271,1,NULL,NULL,1,272,271,0,NULL,'271',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.16,NULL,NULL,NULL,NULL,NULL,53.06,NULL);
INSERT INTO "specimens" VALUES(272,1,NULL,NULL,1,273,272,0,NULL,'272',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,29.35,NULL,NULL,NULL,NULL,NULL,52.17,NULL);
INSERT INTO "specimens" VALUES(273,1,NULL,NULL,1,274,273,0,NULL,'273',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,39.11,NULL,NULL,NULL,NULL,NULL,54.4,NULL);
INSERT INTO "specimens" VALUES(274,1,NULL,NULL,1,275,274,0,NULL,'274',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.73,NULL,NULL,NULL,NULL,NULL,49.95,NULL);
INSERT INTO "specimens" VALUES(275,1,NULL,NULL,1,276,275,0,NULL,'275',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.23,NULL,NULL,NULL,NULL,NULL,61.07,NULL);
INSERT INTO "specimens" VALUES(276,1,NULL,NULL,1,277,276,0,NULL,'276',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.9,NULL,NULL,NULL,NULL,NULL,56.62,NULL);
INSERT INTO "specimens" VALUES(277,1,NULL,NULL,1,278,277,0,NULL,'277',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.42,NULL,NULL,NULL,NULL,NULL,44.17,NULL);
INSERT INTO "specimens" VALUES(278,1,NULL,NULL,1,279,278,0,NULL,'278',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,268.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.51,NULL,NULL,NULL,NULL,NULL,52.17,NULL);
INSERT INTO "specimens" VALUES(279,1,NULL,NULL,1,280,279,0,NULL,'279',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,368.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1104.9,NULL,NULL,NULL,NULL,NULL,2122.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.02,NULL,NULL,NULL,NULL,NULL,157.59,NULL);
INSERT INTO "specimens" VALUES(280,1,NULL,NULL,1,281,280,0,NULL,'280',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,374.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1511.3,NULL,NULL,NULL,NULL,NULL,2803.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.72,NULL,NULL,NULL,NULL,NULL,140.4,NULL);
INSERT INTO "specimens" VALUES(281,1,NULL,NULL,1,282,281,0,NULL,'281',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,368.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1511.3,NULL,NULL,NULL,NULL,NULL,2122.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.88,NULL,NULL,NULL,NULL,NULL,124.83,NULL);
INSERT INTO "specimens" VALUES(282,1,NULL,NULL,1,283,282,0,NULL,'282',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,368.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1511.3,NULL,NULL,NULL,NULL,NULL,1425.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.99,NULL,NULL,NULL,NULL,NULL,111.49,NULL);
INSERT INTO "specimens" VALUES(283,1,NULL,NULL,1,284,283,0,NULL,'283',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,371.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1511.3,NULL,NULL,NULL,NULL,NULL,2122.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,43.44,NULL,NULL,NULL,NULL,NULL,139.29,NULL);
INSERT INTO "specimens" VALUES(284,1,NULL,NULL,1,285,284,0,NULL,'284',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,368.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1866.9,NULL,NULL,NULL,NULL,NULL,2803.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.88,NULL,NULL,NULL,NULL,NULL,135.37,NULL);
INSERT INTO "specimens" VALUES(285,1,NULL,NULL,1,286,285,0,NULL,'285',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,363.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2222.5,NULL,NULL,NULL,NULL,NULL,2122.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.88,NULL,NULL,NULL,NULL,NULL,114.77,NULL);
INSERT INTO "specimens" VALUES(286,1,NULL,NULL,1,287,286,0,NULL,'286',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,365.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2959.1,NULL,NULL,NULL,NULL,NULL,2122.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.99,NULL,NULL,NULL,NULL,NULL,108.97,NULL);
INSERT INTO "specimens" VALUES(287,1,NULL,NULL,1,288,287,0,NULL,'287',NULL,NULL,NULL,NULL,NULL,NULL,NULL,304.8,NULL,368.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2959.1,NULL,NULL,NULL,NULL,NULL,2122.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.26,NULL,NULL,NULL,NULL,NULL,89.17,NULL);
INSERT INTO "specimens" VALUES(288,1,NULL,NULL,1,289,288,0,NULL,'288',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.23,NULL,NULL,NULL,NULL,NULL,65.27,NULL);
INSERT INTO "specimens" VALUES(289,1,NULL,NULL,1,290,289,0,NULL,'289',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1061.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.44,NULL,NULL,NULL,NULL,NULL,67.47,NULL);
INSERT INTO "specimens" VALUES(290,1,NULL,NULL,1,291,290,0,NULL,'290',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.7,NULL,NULL,NULL,NULL,NULL,82.83,NULL);
INSERT INTO "specimens" VALUES(291,1,NULL,NULL,1,292,291,0,NULL,'291',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,40.56,NULL,NULL,NULL,NULL,NULL,83.46,NULL);
INSERT INTO "specimens" VALUES(292,1,NULL,NULL,1,293,292,0,NULL,'292',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,73.01,NULL,NULL,NULL,NULL,NULL,90.36,NULL);
INSERT INTO "specimens" VALUES(293,1,NULL,NULL,1,294,293,0,NULL,'293',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,72.72,NULL,NULL,NULL,NULL,NULL,90.04,NULL);
INSERT INTO "specimens" VALUES(294,1,NULL,NULL,1,295,294,0,NULL,'294',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,79.26,NULL,NULL,NULL,NULL,NULL,94.12,NULL);
INSERT INTO "specimens" VALUES(295,1,NULL,NULL,1,296,295,0,NULL,'295',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,91.28,NULL,NULL,NULL,NULL,NULL,100.71,NULL);
INSERT INTO "specimens" VALUES(296,1,NULL,NULL,1,297,296,0,NULL,'296',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,298.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1041.4,NULL,NULL,NULL,NULL,NULL,1520.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,89.48,NULL,NULL,NULL,NULL,NULL,98.51,NULL);
INSERT INTO "specimens" VALUES(297,1,NULL,NULL,1,298,297,0,NULL,'297',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.1,NULL,264.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,697.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.54,NULL,NULL,NULL,NULL,NULL,40.84,NULL);
INSERT INTO "specimens" VALUES(298,1,NULL,NULL,1,299,298,0,NULL,'298',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.9,NULL,258.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1016.0,NULL,NULL,NULL,NULL,NULL,568.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.72,NULL,NULL,NULL,NULL,NULL,36.34,NULL);
INSERT INTO "specimens" VALUES(299,1,NULL,NULL,1,300,299,0,NULL,'299',NULL,NULL,NULL,NULL,NULL,NULL,NULL,153.9,NULL,265.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1016.0,NULL,NULL,NULL,NULL,NULL,400.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.45,NULL,NULL,NULL,NULL,NULL,38.12,NULL);
INSERT INTO "specimens" VALUES(300,1,NULL,NULL,1,301,300,0,NULL,'300',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.4,NULL,266.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,329.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.52,NULL,NULL,NULL,NULL,NULL,31.9,NULL);
INSERT INTO "specimens" VALUES(301,1,NULL,NULL,1,302,301,0,NULL,'301',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,272.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,888.9,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.6,NULL,NULL,NULL,NULL,NULL,46.52,NULL);
INSERT INTO "specimens" VALUES(302,1,NULL,NULL,1,303,302,0,NULL,'302',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,272.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,888.9,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.25,NULL,NULL,NULL,NULL,NULL,46.52,NULL);
INSERT INTO "specimens" VALUES(303,1,NULL,NULL,1,304,303,0,NULL,'303',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,272.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,888.9,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.4,NULL,NULL,NULL,NULL,NULL,56.52,NULL);
INSERT INTO "specimens" VALUES(304,1,NULL,NULL,1,305,304,0,NULL,'304',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,NULL,272.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,888.9,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.43,NULL,NULL,NULL,NULL,NULL,54.52,NULL);
INSERT INTO "specimens" VALUES(305,1,NULL,NULL,1,306,305,0,NULL,'305',NULL,NULL,NULL,NULL,NULL,NULL,NULL,900.0,NULL,313.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1000.0,NULL,NULL,NULL,NULL,NULL,3421.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.5,NULL,NULL,NULL,NULL,NULL,333.06,NULL);
INSERT INTO "specimens" VALUES(306,1,NULL,NULL,1,307,306,0,NULL,'306',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,165.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,504.9,NULL,NULL,NULL,NULL,NULL,462.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.82,NULL,NULL,NULL,NULL,NULL,48.2,NULL);
INSERT INTO "specimens" VALUES(307,1,NULL,NULL,1,308,307,0,NULL,'307',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,165.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,660.0,NULL,NULL,NULL,NULL,NULL,462.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.82,NULL,NULL,NULL,NULL,NULL,46.71,NULL);
INSERT INTO "specimens" VALUES(308,1,NULL,NULL,1,309,308,0,NULL,'308',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,160.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,489.6,NULL,NULL,NULL,NULL,NULL,982.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.27,NULL,NULL,NULL,NULL,NULL,60.42,NULL);
INSERT INTO "specimens" VALUES(309,1,NULL,NULL,1,310,309,0,NULL,'309',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,160.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,640.0,NULL,NULL,NULL,NULL,NULL,982.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.27,NULL,NULL,NULL,NULL,NULL,58.0,NULL);
INSERT INTO "specimens" VALUES(310,1,NULL,NULL,1,311,310,0,NULL,'310',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,260.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,875.0,NULL,NULL,NULL,NULL,NULL,1847.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,41.25,NULL,NULL,NULL,NULL,NULL,91.17,NULL);
INSERT INTO "specimens" VALUES(311,1,NULL,NULL,1,312,311,0,NULL,'311',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,262.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,650.0,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.61,NULL,NULL,NULL,NULL,NULL,79.69,NULL);
INSERT INTO "specimens" VALUES(312,1,NULL,NULL,1,313,312,0,NULL,'312',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,260.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1025.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.28,NULL,NULL,NULL,NULL,NULL,75.88,NULL);
INSERT INTO "specimens" VALUES(313,1,NULL,NULL,1,314,313,0,NULL,'313',NULL,NULL,NULL,NULL,NULL,NULL,NULL,120.0,NULL,199.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,716.8,NULL,NULL,NULL,NULL,NULL,634.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.86,NULL,NULL,NULL,NULL,NULL,30.62,NULL);
INSERT INTO "specimens" VALUES(314,1,NULL,NULL,1,315,314,0,NULL,'314',NULL,NULL,NULL,NULL,NULL,NULL,NULL,180.0,NULL,262.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,947.2,NULL,NULL,NULL,NULL,NULL,1246.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.02,NULL,NULL,NULL,NULL,NULL,56.05,NULL);
INSERT INTO "specimens" VALUES(315,1,1,NULL,1,316,315,0,NULL,'315',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.08,NULL,NULL,NULL,NULL,NULL,97.3,NULL);
INSERT INTO "specimens" VALUES(316,1,1,NULL,1,317,316,0,NULL,'316',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.08,NULL,NULL,NULL,NULL,NULL,89.35,NULL);
INSERT INTO "specimens" VALUES(317,1,1,NULL,1,318,317,0,NULL,'317',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.08,NULL,NULL,NULL,NULL,NULL,98.8,NULL);
INSERT INTO "specimens" VALUES(318,1,1,NULL,1,319,318,0,NULL,'318',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.08,NULL,NULL,NULL,NULL,NULL,88.35,NULL);
INSERT INTO "specimens" VALUES(319,1,1,NULL,1,320,319,0,NULL,'319',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.08,NULL,NULL,NULL,NULL,NULL,95.3,NULL);
INSERT INTO "specimens" VALUES(320,1,1,NULL,1,321,320,0,NULL,'320',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.08,NULL,NULL,NULL,NULL,NULL,92.75,NULL);
INSERT INTO "specimens" VALUES(321,1,1,NULL,1,322,321,0,NULL,'321',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.25,NULL,NULL,NULL,NULL,NULL,92.2,NULL);
INSERT INTO "specimens" VALUES(322,1,1,NULL,1,323,322,0,NULL,'322',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.25,NULL,NULL,NULL,NULL,NULL,97.65,NULL);
INSERT INTO "specimens" VALUES(323,1,1,NULL,1,324,323,0,NULL,'323',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.25,NULL,NULL,NULL,NULL,NULL,97.35,NULL);
INSERT INTO "specimens" VALUES(324,1,1,NULL,1,325,324,0,NULL,'324',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.12,NULL,NULL,NULL,NULL,NULL,102.35,NULL);
INSERT INTO "specimens" VALUES(325,1,1,NULL,1,326,325,0,NULL,'325',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.12,NULL,NULL,NULL,NULL,NULL,105.3,NULL);
INSERT INTO "specimens" VALUES(326,1,1,NULL,1,327,326,0,NULL,'326',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.12,NULL,NULL,NULL,NULL,NULL,103.6,NULL);
INSERT INTO "specimens" VALUES(327,1,1,NULL,1,328,327,0,NULL,'327',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.12,NULL,NULL,NULL,NULL,NULL,98.75,NULL);
INSERT INTO "specimens" VALUES(328,1,1,NULL,1,329,328,0,NULL,'328',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.6,NULL,NULL,NULL,NULL,NULL,95.0,NULL);
INSERT INTO "specimens" VALUES(329,1,1,NULL,1,330,329,0,NULL,'329',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.6,NULL,NULL,NULL,NULL,NULL,96.9,NULL);
INSERT INTO "specimens" VALUES(330,1,1,NULL,1,331,330,0,NULL,'330',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.6,NULL,NULL,NULL,NULL,NULL,104.0,NULL);
INSERT INTO "specimens" VALUES(331,1,1,NULL,1,332,331,0,NULL,'331',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.73,NULL,NULL,NULL,NULL,NULL,101.1,NULL);
INSERT INTO "specimens" VALUES(332,1,1,NULL,1,333,332,0,NULL,'332',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.73,NULL,NULL,NULL,NULL,NULL,101.1,NULL);
INSERT INTO "specimens" VALUES(333,1,1,NULL,1,334,333,0,NULL,'333',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,410.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.73,NULL,NULL,NULL,NULL,NULL,106.55,NULL);
INSERT INTO "specimens" VALUES(334,1,1,NULL,1,335,334,0,NULL,'334',NULL,NULL,NULL,NULL,NULL,NULL,NULL,201.0,NULL,411.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,942.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.52,NULL,NULL,NULL,NULL,NULL,99.43,NULL);
INSERT INTO "specimens" VALUES(335,1,1,NULL,1,336,335,0,NULL,'335',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.95,NULL,NULL,NULL,NULL,NULL,126.45,NULL);
INSERT INTO "specimens" VALUES(336,1,1,NULL,1,337,336,0,NULL,'336',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.95,NULL,NULL,NULL,NULL,NULL,129.7,NULL);
INSERT INTO "specimens" VALUES(337,1,1,NULL,1,338,337,0,NULL,'337',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.95,NULL,NULL,NULL,NULL,NULL,122.85,NULL);
INSERT INTO "specimens" VALUES(338,1,1,NULL,1,339,338,0,NULL,'338',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.95,NULL,NULL,NULL,NULL,NULL,114.96,NULL);
INSERT INTO "specimens" VALUES(339,1,1,NULL,1,340,339,0,NULL,'339',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.55,NULL,NULL,NULL,NULL,NULL,123.2,NULL);
INSERT INTO "specimens" VALUES(340,1,1,NULL,1,341,340,0,NULL,'340',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.55,NULL,NULL,NULL,NULL,NULL,107.9,NULL);
INSERT INTO "specimens" VALUES(341,1,1,NULL,1,342,341,0,NULL,'341',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.55,NULL,NULL,NULL,NULL,NULL,117.64,NULL);
INSERT INTO "specimens" VALUES(342,1,1,NULL,1,343,342,0,NULL,'342',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1200.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,63.55,NULL,NULL,NULL,NULL,NULL,115.37,NULL);
INSERT INTO "specimens" VALUES(343,1,NULL,NULL,1,344,343,0,NULL,'343',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,372.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1116.0,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,76.57,NULL,NULL,NULL,NULL,NULL,85.29,NULL);
INSERT INTO "specimens" VALUES(344,1,NULL,NULL,1,345,344,0,NULL,'344',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,372.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1488.0,NULL,NULL,NULL,NULL,NULL,603.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,76.57,NULL,NULL,NULL,NULL,NULL,82.93,NULL);
INSERT INTO "specimens" VALUES(345,1,NULL,NULL,1,346,345,0,NULL,'345',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,368.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1104.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.28,NULL,NULL,NULL,NULL,NULL,127.3,NULL);
INSERT INTO "specimens" VALUES(346,1,NULL,NULL,1,347,346,0,NULL,'346',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,368.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1472.0,NULL,NULL,NULL,NULL,NULL,1473.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.28,NULL,NULL,NULL,NULL,NULL,111.95,NULL);
INSERT INTO "specimens" VALUES(347,1,NULL,NULL,1,348,347,0,NULL,'347',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,362.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1086.0,NULL,NULL,NULL,NULL,NULL,1407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,91.96,NULL,NULL,NULL,NULL,NULL,123.32,NULL);
INSERT INTO "specimens" VALUES(348,1,NULL,NULL,1,349,348,0,NULL,'348',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,362.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1448.0,NULL,NULL,NULL,NULL,NULL,1407.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,91.96,NULL,NULL,NULL,NULL,NULL,122.97,NULL);
INSERT INTO "specimens" VALUES(349,1,NULL,NULL,1,350,349,0,NULL,'349',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,366.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1098.0,NULL,NULL,NULL,NULL,NULL,2463.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,79.71,NULL,NULL,NULL,NULL,NULL,123.31,NULL);
INSERT INTO "specimens" VALUES(350,1,NULL,NULL,1,351,350,0,NULL,'350',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,366.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1464.0,NULL,NULL,NULL,NULL,NULL,2463.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,79.71,NULL,NULL,NULL,NULL,NULL,107.95,NULL);
INSERT INTO "specimens" VALUES(351,1,NULL,NULL,1,352,351,0,NULL,'351',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,39.81,NULL,NULL,NULL,NULL,NULL,36.72,NULL);
INSERT INTO "specimens" VALUES(352,1,NULL,NULL,1,353,352,0,NULL,'352',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,39.81,NULL,NULL,NULL,NULL,NULL,38.34,NULL);
INSERT INTO "specimens" VALUES(353,1,NULL,NULL,1,354,353,0,NULL,'353',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,73.44,NULL,NULL,NULL,NULL,NULL,37.73,NULL);
INSERT INTO "specimens" VALUES(354,1,NULL,NULL,1,355,354,0,NULL,'354',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.24,NULL,NULL,NULL,NULL,NULL,39.16,NULL);
INSERT INTO "specimens" VALUES(355,1,NULL,NULL,1,356,355,0,NULL,'355',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.2,NULL,NULL,NULL,NULL,NULL,38.26,NULL);
INSERT INTO "specimens" VALUES(356,1,NULL,NULL,1,357,356,0,NULL,'356',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.65,NULL,NULL,NULL,NULL,NULL,41.74,NULL);
INSERT INTO "specimens" VALUES(357,1,NULL,NULL,1,358,357,0,NULL,'357',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.65,NULL,NULL,NULL,NULL,NULL,34.86,NULL);
INSERT INTO "specimens" VALUES(358,1,NULL,NULL,1,359,358,0,NULL,'358',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,41.33,NULL,NULL,NULL,NULL,NULL,38.5,NULL);
INSERT INTO "specimens" VALUES(359,1,NULL,NULL,1,360,359,0,NULL,'359',NULL,NULL,NULL,NULL,NULL,NULL,NULL,122.0,NULL,280.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,779.5,NULL,NULL,NULL,NULL,NULL,285.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,41.33,NULL,NULL,NULL,NULL,NULL,40.58,NULL);
INSERT INTO "specimens" VALUES(360,1,NULL,NULL,1,361,360,0,NULL,'360',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.41,NULL,NULL,NULL,NULL,NULL,65.25,NULL);
INSERT INTO "specimens" VALUES(361,1,NULL,NULL,1,362,361,0,NULL,'361',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,1164.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.55,NULL,NULL,NULL,NULL,NULL,95.05,NULL);
INSERT INTO "specimens" VALUES(362,1,NULL,NULL,1,363,362,0,NULL,'362',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.0,NULL,NULL,NULL,NULL,NULL,111.06,NULL);
INSERT INTO "specimens" VALUES(363,1,NULL,NULL,1,364,363,0,NULL,'363',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1473.2,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.62,NULL,NULL,NULL,NULL,NULL,94.7,NULL);
INSERT INTO "specimens" VALUES(364,1,NULL,NULL,1,365,364,0,NULL,'364',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.45,NULL,NULL,NULL,NULL,NULL,84.13,NULL);
INSERT INTO "specimens" VALUES(365,1,NULL,NULL,1,366,365,0,NULL,'365',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.38,NULL,NULL,NULL,NULL,NULL,89.98,NULL);
INSERT INTO "specimens" VALUES(366,1,NULL,NULL,1,367,366,0,NULL,'366',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.41,NULL,NULL,NULL,NULL,NULL,79.04,NULL);
INSERT INTO "specimens" VALUES(367,1,NULL,NULL,1,368,367,0,NULL,'367',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,1164.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.55,NULL,NULL,NULL,NULL,NULL,103.95,NULL);
INSERT INTO "specimens" VALUES(368,1,NULL,NULL,1,369,368,0,NULL,'368',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1117.6,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.0,NULL,NULL,NULL,NULL,NULL,79.48,NULL);
INSERT INTO "specimens" VALUES(369,1,NULL,NULL,1,370,369,0,NULL,'369',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1473.2,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.62,NULL,NULL,NULL,NULL,NULL,89.81,NULL);
INSERT INTO "specimens" VALUES(370,1,NULL,NULL,1,371,370,0,NULL,'370',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,914.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,28.45,NULL,NULL,NULL,NULL,NULL,84.13,NULL);
INSERT INTO "specimens" VALUES(371,1,NULL,NULL,1,372,371,0,NULL,'371',NULL,NULL,NULL,NULL,NULL,NULL,NULL,203.2,NULL,369.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1295.4,NULL,NULL,NULL,NULL,NULL,776.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,26.38,NULL,NULL,NULL,NULL,NULL,81.09,NULL);
INSERT INTO "specimens" VALUES(372,1,NULL,NULL,1,373,372,0,NULL,'372',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,930.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,5027.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.3,NULL,NULL,NULL,NULL,NULL,358.4,NULL);
INSERT INTO "specimens" VALUES(373,1,NULL,NULL,1,374,373,0,NULL,'373',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,930.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2800.0,NULL,NULL,NULL,NULL,NULL,5027.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.47,NULL,NULL,NULL,NULL,NULL,328.4,NULL);
INSERT INTO "specimens" VALUES(374,1,NULL,NULL,1,375,374,0,NULL,'374',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,465.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1400.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,25.5,NULL,NULL,NULL,NULL,NULL,104.25,NULL);
INSERT INTO "specimens" VALUES(375,1,NULL,NULL,1,376,375,0,NULL,'375',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,465.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1400.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,20.93,NULL,NULL,NULL,NULL,NULL,87.25,NULL);
INSERT INTO "specimens" VALUES(376,1,NULL,NULL,1,377,376,0,NULL,'376',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,465.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1400.0,NULL,NULL,NULL,NULL,NULL,1257.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.0,NULL,NULL,NULL,NULL,NULL,85.25,NULL);
INSERT INTO "specimens" VALUES(377,1,NULL,NULL,1,378,377,0,NULL,'377',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,248.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1030.0,NULL,NULL,NULL,NULL,NULL,924.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.32,NULL,NULL,NULL,NULL,NULL,107.39,NULL);
INSERT INTO "specimens" VALUES(378,1,NULL,NULL,1,379,378,0,NULL,'378',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,297.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1030.0,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.4,NULL,NULL,NULL,NULL,NULL,130.86,NULL);
INSERT INTO "specimens" VALUES(379,1,NULL,NULL,1,380,379,0,NULL,'379',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,167.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,830.0,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,39.68,NULL,NULL,NULL,NULL,NULL,112.23,NULL);
INSERT INTO "specimens" VALUES(380,1,NULL,NULL,1,381,380,0,NULL,'380',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,217.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,830.0,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,40.35,NULL,NULL,NULL,NULL,NULL,127.84,NULL);
INSERT INTO "specimens" VALUES(381,1,NULL,NULL,1,382,381,0,NULL,'381',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,167.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,830.0,NULL,NULL,NULL,NULL,NULL,1608.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,39.68,NULL,NULL,NULL,NULL,NULL,102.35,NULL);
INSERT INTO "specimens" VALUES(382,1,NULL,NULL,1,383,382,0,NULL,'382',NULL,NULL,NULL,NULL,NULL,NULL,NULL,457.2,NULL,360.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1181.1,NULL,NULL,NULL,NULL,NULL,1583.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.85,NULL,NULL,NULL,NULL,NULL,179.12,NULL);
INSERT INTO "specimens" VALUES(383,1,NULL,NULL,1,384,383,0,NULL,'383',NULL,NULL,NULL,NULL,NULL,NULL,NULL,457.2,NULL,360.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1181.1,NULL,NULL,NULL,NULL,NULL,3167.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,39.31,NULL,NULL,NULL,NULL,NULL,202.95,NULL);
INSERT INTO "specimens" VALUES(384,1,NULL,NULL,1,385,384,0,NULL,'384',NULL,NULL,NULL,NULL,NULL,NULL,NULL,228.6,NULL,359.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,990.6,NULL,NULL,NULL,NULL,NULL,1829.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,21.37,NULL,NULL,NULL,NULL,NULL,123.34,NULL);
INSERT INTO "specimens" VALUES(385,1,NULL,NULL,1,386,385,0,NULL,'385',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,420.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1260.0,NULL,NULL,NULL,NULL,NULL,622.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,22.9,NULL,NULL,NULL,NULL,NULL,72.78,NULL);
INSERT INTO "specimens" VALUES(386,1,NULL,NULL,1,387,386,0,NULL,'386',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,720.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2160.0,NULL,NULL,NULL,NULL,NULL,1140.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,23.2,NULL,NULL,NULL,NULL,NULL,105.77,NULL);
INSERT INTO "specimens" VALUES(387,1,NULL,NULL,1,388,387,0,NULL,'387',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,215.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,631.8,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,36.55,NULL,NULL,NULL,NULL,NULL,36.93,NULL);
INSERT INTO "specimens" VALUES(388,1,NULL,NULL,1,389,388,0,NULL,'388',NULL,NULL,NULL,NULL,NULL,NULL,NULL,127.0,NULL,215.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,631.8,NULL,NULL,NULL,NULL,NULL,570.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,95.87,NULL,NULL,NULL,NULL,NULL,45.98,NULL);
INSERT INTO "specimens" VALUES(389,1,NULL,NULL,1,390,389,0,NULL,'389',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,781.8,NULL,NULL,NULL,NULL,NULL,358.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.35,NULL,NULL,NULL,NULL,NULL,41.98,NULL);
INSERT INTO "specimens" VALUES(390,1,NULL,NULL,1,391,390,0,NULL,'390',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,300.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1175.0,NULL,NULL,NULL,NULL,NULL,531.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.35,NULL,NULL,NULL,NULL,NULL,52.43,NULL);
INSERT INTO "specimens" VALUES(391,1,NULL,NULL,1,392,391,0,NULL,'391',NULL,NULL,NULL,NULL,NULL,NULL,NULL,225.0,NULL,450.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1768.8,NULL,NULL,NULL,NULL,NULL,1219.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.35,NULL,NULL,NULL,NULL,NULL,93.36,NULL);
INSERT INTO "specimens" VALUES(392,1,NULL,NULL,1,393,392,0,NULL,'392',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2362.5,NULL,NULL,NULL,NULL,NULL,2158.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.35,NULL,NULL,NULL,NULL,NULL,165.67,NULL);
INSERT INTO "specimens" VALUES(393,1,NULL,NULL,1,394,393,0,NULL,'393',NULL,NULL,NULL,NULL,NULL,NULL,NULL,450.0,NULL,900.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3550.0,NULL,NULL,NULL,NULL,NULL,4860.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33.35,NULL,NULL,NULL,NULL,NULL,304.18,NULL);
INSERT INTO "specimens" VALUES(394,2,2,NULL,2,2,1,0,NULL,'HC-10',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,0.0298,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,41.9,NULL,NULL,NULL,NULL,NULL,100.5,NULL);
INSERT INTO "specimens" VALUES(395,2,3,NULL,2,3,2,0,NULL,'V0CC',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,0.0298,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,40.2,NULL,NULL,NULL,NULL,NULL,88.9,NULL);
INSERT INTO "specimens" VALUES(396,2,4,NULL,2,4,3,0,NULL,'CL-M',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,309.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.6,NULL,NULL,NULL,NULL,NULL,0.0162,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,38.8,NULL,NULL,NULL,NULL,NULL,92.8,NULL);
INSERT INTO "specimens" VALUES(397,2,4,NULL,2,5,4,0,NULL,'CG-2.7',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,309.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.6,NULL,NULL,NULL,NULL,NULL,0.0162,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.4,NULL,NULL,NULL,NULL,NULL,150.0,NULL);
INSERT INTO "specimens" VALUES(398,2,5,NULL,2,6,5,0,NULL,'NANAC-H2.5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0161,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.7,NULL,NULL,NULL,NULL,NULL,90.7,NULL);
INSERT INTO "specimens" VALUES(399,2,5,NULL,2,7,6,0,NULL,'NANAC-H3.25',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.25,NULL,NULL,NULL,NULL,NULL,0.0161,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.7,NULL,NULL,NULL,NULL,NULL,71.1,NULL);
INSERT INTO "specimens" VALUES(400,2,5,NULL,2,8,7,0,NULL,'NANAC-L2.5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0053,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.7,NULL,NULL,NULL,NULL,NULL,66.2,NULL);
INSERT INTO "specimens" VALUES(401,2,5,NULL,2,9,8,0,NULL,'NANAC-M2.5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,360.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0083,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,24.7,NULL,NULL,NULL,NULL,NULL,72.0,NULL);
INSERT INTO "specimens" VALUES(402,2,6,NULL,2,10,9,0,NULL,'NAC1b',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,235.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4.2,NULL,NULL,NULL,NULL,NULL,0.0409,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,30.8,NULL,NULL,NULL,NULL,NULL,106.3,NULL);
INSERT INTO "specimens" VALUES(403,2,7,NULL,2,11,10,0,NULL,'NA-S2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,300.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0194,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,75.5,NULL);
INSERT INTO "specimens" VALUES(404,2,7,NULL,2,12,11,0,NULL,'NA-M2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,450.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0193,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,106.9,NULL);
INSERT INTO "specimens" VALUES(405,2,7,NULL,2,13,12,0,NULL,'NA-L2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0194,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,125.9,NULL);
INSERT INTO "specimens" VALUES(406,2,7,NULL,2,14,13,0,NULL,'NA-M3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,450.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.02,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,156.7,NULL);
INSERT INTO "specimens" VALUES(407,2,7,NULL,2,15,14,0,NULL,'NA-L4',NULL,NULL,NULL,NULL,NULL,NULL,NULL,400.0,NULL,600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.0,NULL,NULL,NULL,NULL,NULL,0.0194,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,256.4,NULL);
INSERT INTO "specimens" VALUES(408,2,8,NULL,2,16,15,0,NULL,'NAC NS-6 1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,375.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.2,NULL,NULL,NULL,NULL,NULL,0.0203,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.3,NULL,NULL,NULL,NULL,NULL,143.2,NULL);
INSERT INTO "specimens" VALUES(409,2,8,NULL,2,17,16,0,NULL,'NAC NS-8 1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,375.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.2,NULL,NULL,NULL,NULL,NULL,0.0271,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,37.3,NULL,NULL,NULL,NULL,NULL,173.5,NULL);
INSERT INTO "specimens" VALUES(410,2,8,NULL,2,18,17,0,NULL,'NAC NS-4 2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,400.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.1,NULL,NULL,NULL,NULL,NULL,0.0127,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,129.9,NULL);
INSERT INTO "specimens" VALUES(411,2,8,NULL,2,19,18,0,NULL,'NAC NS-6 2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,375.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.2,NULL,NULL,NULL,NULL,NULL,0.0203,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,167.0,NULL);
INSERT INTO "specimens" VALUES(412,2,8,NULL,2,20,19,0,NULL,'NAC NS-8 2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,375.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.2,NULL,NULL,NULL,NULL,NULL,0.0271,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,34.2,NULL,NULL,NULL,NULL,NULL,170.8,NULL);
INSERT INTO "specimens" VALUES(413,2,9,NULL,2,21,20,0,NULL,'S0-1a',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.8,NULL,NULL,NULL,NULL,NULL,0.013,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.6,NULL,NULL,NULL,NULL,NULL,31.1,NULL);
INSERT INTO "specimens" VALUES(414,2,9,NULL,2,22,21,0,NULL,'S0-1b',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.8,NULL,NULL,NULL,NULL,NULL,0.013,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,32.6,NULL,NULL,NULL,NULL,NULL,36.9,NULL);
INSERT INTO "specimens" VALUES(415,2,9,NULL,2,23,22,0,NULL,'S0-2a',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.8,NULL,NULL,NULL,NULL,NULL,0.013,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,50.3,NULL,NULL,NULL,NULL,NULL,40.4,NULL);
INSERT INTO "specimens" VALUES(416,2,9,NULL,2,24,23,0,NULL,'S0-2b',NULL,NULL,NULL,NULL,NULL,NULL,NULL,150.0,NULL,200.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.8,NULL,NULL,NULL,NULL,NULL,0.013,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,50.3,NULL,NULL,NULL,NULL,NULL,42.3,NULL);
INSERT INTO "specimens" VALUES(417,2,2,NULL,2,25,24,0,NULL,'HC-2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,130.0,NULL,544.0,NULL,NULL,NULL,41.9,NULL,NULL,NULL,NULL,NULL,213.0,NULL);
INSERT INTO "specimens" VALUES(418,2,2,NULL,2,26,25,0,NULL,'HC-3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,170.0,NULL,544.0,NULL,NULL,NULL,41.9,NULL,NULL,NULL,NULL,NULL,177.0,NULL);
INSERT INTO "specimens" VALUES(419,2,2,NULL,2,27,26,0,NULL,'HC-4',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,240.0,NULL,544.0,NULL,NULL,NULL,41.9,NULL,NULL,NULL,NULL,NULL,187.5,NULL);
INSERT INTO "specimens" VALUES(420,2,3,NULL,2,28,27,0,NULL,'V24CC',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,240.0,NULL,500.0,NULL,NULL,NULL,40.2,NULL,NULL,NULL,NULL,NULL,128.0,NULL);
INSERT INTO "specimens" VALUES(421,2,3,NULL,2,29,28,0,NULL,'V17CC',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,170.0,NULL,500.0,NULL,NULL,NULL,40.2,NULL,NULL,NULL,NULL,NULL,150.8,NULL);
INSERT INTO "specimens" VALUES(422,2,3,NULL,2,30,29,0,NULL,'V13CC',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,303.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,130.0,NULL,500.0,NULL,NULL,NULL,40.2,NULL,NULL,NULL,NULL,NULL,190.3,NULL);
INSERT INTO "specimens" VALUES(423,2,10,NULL,2,31,30,0,NULL,'BNN-lb',NULL,NULL,NULL,NULL,NULL,NULL,NULL,220.0,NULL,250.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,100.0,NULL,234.0,NULL,NULL,NULL,30.0,NULL,NULL,NULL,NULL,NULL,115.5,NULL);
INSERT INTO "specimens" VALUES(424,2,6,NULL,2,32,31,0,NULL,'NAC3b',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,235.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,57.0,150.0,NULL,300.0,NULL,NULL,NULL,30.8,NULL,NULL,NULL,NULL,NULL,159.9,NULL);
INSERT INTO "specimens" VALUES(425,3,11,NULL,3,2,1,0,NULL,'B3','БЗ in the source. Three 12 mm bars.',NULL,NULL,NULL,NULL,NULL,'tee',60.0,310.0,290.0,520.0,41.67,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,767.7,339.0,NULL,895.0,196133.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,35.0,2.275,NULL,NULL,119.0,NULL);
INSERT INTO "specimens" VALUES(426,4,12,NULL,4,2,1,0,NULL,'S-5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,152.0,304.0,210.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,920.0,NULL,NULL,NULL,NULL,NULL,0.0,NULL,NULL,NULL,NULL,NULL,284.0,210.0,1462.2,726.9,210900.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,43.8,3.0,40000.0,NULL,70.2,NULL);
INSERT INTO "specimens" VALUES(427,8,16,NULL,5,4,1,0,NULL,'NA-S2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,300.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0194,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,75.5,NULL);
INSERT INTO "specimens" VALUES(428,8,16,NULL,5,5,2,0,NULL,'NA-M2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,450.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0193,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,106.9,NULL);
INSERT INTO "specimens" VALUES(429,8,16,NULL,5,6,3,0,NULL,'NA-L2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,200.0,NULL,600.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.0194,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,125.9,NULL);
INSERT INTO "specimens" VALUES(430,8,16,NULL,5,7,4,0,NULL,'NA-M3','wider',NULL,NULL,NULL,NULL,NULL,NULL,300.0,NULL,450.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2.5,NULL,NULL,NULL,NULL,NULL,0.02,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,31.8,NULL,NULL,NULL,NULL,NULL,156.7,NULL);
CREATE TABLE state (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_state PRIMARY KEY (name)
);
INSERT INTO "state" VALUES('bundled sarkhosh-2014','1');
INSERT INTO "state" VALUES('bundled tosic-2016','1');
INSERT INTO "state" VALUES('bundled starishko','1');
INSERT INTO "state" VALUES('bundled zwoyer','1');
INSERT INTO "state" VALUES('bundled thamrin-2020','1');
INSERT INTO "state" VALUES('bundled tinini-2016','1');
INSERT INTO "state" VALUES('bundled hansapinyo-2003','1');
INSERT INTO "state" VALUES('change','5a280d723fa245778efed9ddeca64933');
CREATE INDEX ix_datasets_reference_id ON datasets (reference_id);
CREATE INDEX ix_imports_dataset_id ON imports (dataset_id);
CREATE INDEX ix_series_dataset_id ON series (dataset_id);
CREATE INDEX ix_specimens_dataset_id ON specimens (dataset_id);
CREATE INDEX ix_specimens_import_id ON specimens (import_id);
CREATE INDEX ix_specimens_reference_id ON specimens (reference_id);
CREATE INDEX ix_specimens_series_id ON specimens (series_id);
CREATE INDEX ix_history_other_id ON history (other_id);
CREATE INDEX ix_history_specimen_id ON history (specimen_id);
COMMIT;
