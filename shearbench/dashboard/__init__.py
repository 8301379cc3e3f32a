"""The Streamlit app. Its pages only arrange what `analysis` and `report` give them."""
