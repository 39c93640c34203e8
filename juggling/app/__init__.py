"""The Streamlit app: pages, links, and the stage on which a walk is played."""
