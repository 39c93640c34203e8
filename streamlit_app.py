"""The app's entry point: `streamlit run streamlit_app.py`."""

if __name__ == "__main__":  # worker processes import this file too
    from juggling.app.main import main

    main()
