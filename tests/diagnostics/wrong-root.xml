<module name="Example"/>
