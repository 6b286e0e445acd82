"""Time entries, their forms, and the activities that time is spent on."""
